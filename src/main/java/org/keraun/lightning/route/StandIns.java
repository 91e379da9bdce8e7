package org.keraun.lightning.route;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.Ground;
import org.keraun.line.Tower;
import org.keraun.surge.LineArresters;
import org.keraun.surge.SurgeInput;

/**
 * The effect of arresters, simulated once for each class of towers: one type, with like footings and soils. The classes
 * span a factor of 2 in resistance and of 10 in resistivity, and widen until a route has few enough of them.
 */
final class StandIns {
    /** Fine enough for a factor. */
    private static final double TIME_STEP = 100e-9;

    /** The most classes of a route, times the phases of its towers; a simulation's time grows with those. */
    private static final int BUDGET = 36;

    private static final int WIDEST = 64;

    private record Kind(String tower, long footing, long soil) {}

    private record Question(Kind kind, boolean shielded, Remedy.Arresters arresters) {}

    private final StruckLine line;

    /** The route's mean logarithms of resistance and resistivity, on which the classes centre. */
    private final double footing;

    private final double soil;
    private final double width;
    private final Map<Question, Answer> answers = new ConcurrentHashMap<>();

    StandIns(StruckLine line, List<Site> sites) {
        this.line = line;
        List<RouteTower> towers = sites.stream()
                .map(Site::tower)
                .filter(tower -> tower.ground().footingResistance() != null)
                .toList();
        footing = towers.stream()
                .mapToDouble(tower -> logFooting(tower.ground()))
                .average()
                .orElse(0);
        soil = towers.stream()
                .mapToDouble(tower -> Math.log10(tower.ground().footingResistivity()))
                .average()
                .orElse(0);
        int most = BUDGET / line.line().tower().phases().size();
        width = DoubleStream.iterate(1, one -> one < WIDEST, one -> one * 1.5)
                .filter(one -> towers.stream()
                                .map(tower -> kind(tower.tower(), tower.ground(), one))
                                .distinct()
                                .limit(most + 1L)
                                .count()
                        <= most)
                .findFirst()
                .orElse(WIDEST);
    }

    /** With unprotected neighbours. */
    ArresterEffect effect(Tower type, Ground ground, boolean shielded, Remedy.Arresters arresters) {
        return answers.computeIfAbsent(new Question(kind(type, ground, width), shielded, arresters), Answer::new)
                .get(type);
    }

    private Kind kind(Tower type, Ground ground, double classWidth) {
        return new Kind(
                type.name(),
                Math.round((logFooting(ground) - footing) / classWidth),
                Math.round((Math.log10(ground.footingResistivity()) - soil) / classWidth));
    }

    private static double logFooting(Ground ground) {
        return Math.log(Objects.requireNonNull(ground.footingResistance())) / Math.log(2);
    }

    /** Simulated by the first thread that needs it. */
    private final class Answer {
        private final Question question;
        private @Nullable ArresterEffect effect;

        Answer(Question question) {
            this.question = question;
        }

        synchronized ArresterEffect get(Tower type) {
            if (effect == null) {
                Ground usual = line.line().ground();
                Ground ground = new Ground(
                        usual.altitude(),
                        0,
                        usual.terrain(),
                        Math.pow(10, soil + width * question.kind().soil()),
                        Math.pow(2, footing + width * question.kind().footing()),
                        usual.ionises());
                StruckLine standIn = new StruckLine(
                        line.line().withTower(type).withGround(ground),
                        new SurgeInput(
                                line.surge().arresters(),
                                TIME_STEP,
                                line.surge().shot()),
                        line.settings(),
                        line.flashDensity(),
                        line.simulations());
                effect = ArresterEffect.simulate(
                        standIn, question.shielded(), question.arresters(), LineArresters.ALONE);
            }
            return effect;
        }
    }
}
