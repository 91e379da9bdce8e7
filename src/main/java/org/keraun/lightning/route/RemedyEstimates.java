package org.keraun.lightning.route;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.backflash.Cigre;
import org.keraun.lightning.backflash.TwoPoint;
import org.keraun.lightning.outage.Caveat;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.outage.TowerRates;

/**
 * The outage rate of a tower after each remedy, quickly enough for a whole fleet. A footing or a string by a closed
 * form is exact. The rest are estimates, which a plan checks: arresters are simulated on one stand-in for all towers of
 * a type and a class of footing, and a simulated rate is scaled by the two-point method.
 */
final class RemedyEstimates {
    private final StruckLine line;
    private final Remedies remedies;
    private final List<Remedy> offered;
    private final StandIns standIns;

    RemedyEstimates(StruckLine line, List<Site> sites, Remedies remedies) {
        standIns = new StandIns(line, sites);
        this.line = line;
        this.remedies = remedies;
        offered = remedies.priced() ? Remedy.all() : Remedy.SINGLES;
    }

    /** The singles come first. */
    List<Remedy> offered() {
        return offered;
    }

    /** The tower as it is and after each remedy. */
    TowerOutages of(Site site) {
        StruckLine own = line.withLine(site.tower().on(line.line()));
        Rates mean = Rates.ZERO;
        double[] remedied = new double[offered.size()];
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);

        for (Site.Part part : site.parts(own)) {
            mean = mean.plus(part.towers().rates(), part.share());
            for (Caveat caveat : Caveat.values()) {
                if (caveat.concerns(part.towers())) {
                    caveats.add(caveat);
                }
            }
            Changes changes = new Changes(part.shielding(), part.towers());
            boolean rated = part.towers().rates().outages() != null;
            for (int i = 0; i < remedied.length; i++) {
                Remedy remedy = offered.get(i);
                remedied[i] +=
                        rated && remedies.suits(remedy, own) ? part.share() * changes.outages(remedy) : Double.NaN;
            }
        }
        return new TowerOutages(site, mean, remedied, caveats);
    }

    /** The remedies of one cross-section and footing, which share its exposure and four chances of a backflash. */
    private final class Changes {
        private final Shielding shielding;
        private final TowerRates present;
        private final StruckLine own;
        private final double[] chances = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

        Changes(Shielding shielding, TowerRates present) {
            this.shielding = shielding;
            this.present = present;
            own = present.struck();
        }

        double outages(Remedy remedy) {
            StruckLine changed =
                    remedy.footing() || remedy.string() ? own.withLine(remedies.apply(remedy, own.line())) : own;
            boolean shielded = shielding.section().shielded();
            int index = (remedy.footing() ? 1 : 0) + (remedy.string() ? 2 : 0);
            if (Double.isNaN(chances[index])) {
                chances[index] = index == 0 || !shielded ? present.backflashChance() : chance(changed, remedy.string());
            }
            if (remedy.arresters() != Remedy.Arresters.NONE) {
                return standIns.effect(own.line().tower(), changed.line().ground(), shielded, remedy.arresters())
                        .outages(changed, shielding, chances[index]);
            }
            Rates rates = present.rates();
            double flashovers = remedy.string() || own.surge().arresters() != null
                    ? changed.shieldingFlashovers(shielding)
                    : Objects.requireNonNull(rates.flashovers());
            return flashovers
                    + own.method().spanFactor() * rates.toShieldWires() * chances[index]
                    + rates.arresters().failures();
        }

        private double chance(StruckLine changed, boolean longer) {
            TwoPoint.Structure structure =
                    Objects.requireNonNull(present.twoPoint()).structure();
            TwoPoint.Structure after = longer ? TwoPoint.Structure.of(changed.line(), shielding.section()) : structure;
            return switch (own.method()) {
                case IEEE ->
                    twoPoint(
                            after,
                            Objects.requireNonNull(changed.line().ground().footingResistance()));
                case CIGRE -> cigre(changed).probability();
                case SIMULATION ->
                    ArresterEffect.scaled(
                            present.backflashChance(),
                            ArresterEffect.oddsFactor(
                                    twoPoint(structure, cigre(own).impulseResistance()),
                                    twoPoint(after, cigre(changed).impulseResistance())));
            };
        }

        private Cigre cigre(StruckLine tower) {
            return Cigre.of(tower.line(), shielding.section());
        }

        private double twoPoint(TwoPoint.Structure structure, double footing) {
            return TwoPoint.of(structure, footing).probability(own.settings().currents());
        }
    }
}
