package org.keraun.lightning.route;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.outage.TowerRates;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.line.Stretch;

/**
 * A tower at its place along the route.
 *
 * @param distance from the first tower
 * @param covered the share of its span that the shield wires reach
 */
public record Site(RouteTower tower, double distance, double covered) {

    /** The towers in order, with shield wires that reach so far from each end, or all the way. */
    public static List<Site> along(List<RouteTower> towers, @Nullable Double endLength) {
        double length = towers.stream().mapToDouble(RouteTower::span).sum();
        List<Site> sites = new ArrayList<>(towers.size());
        double start = 0;
        for (RouteTower tower : towers) {
            double end = start + tower.span();
            double covered = 1;
            if (endLength != null && end > endLength && start < length - endLength) {
                double bare = Math.min(end, length - endLength) - Math.max(start, endLength);
                boolean whole = start >= endLength && end <= length - endLength;
                covered = whole ? 0 : 1 - Math.max(0, bare) / tower.span();
            }
            sites.add(new Site(tower, start, covered));
            start = end;
        }
        return sites;
    }

    public double span() {
        return tower.span();
    }

    /** The tower's one cross-section, or both where the shield wires end in its span. */
    private List<Stretch> stretches(Line line) {
        CrossSection full = line.section();
        if (covered == 1 || !full.shielded()) {
            return List.of(new Stretch(full, span()));
        }
        Stretch bare = new Stretch(new CrossSection(full.phases(), List.of()), (1 - covered) * span());
        return covered == 0 ? List.of(bare) : List.of(new Stretch(full, covered * span()), bare);
    }

    /** The part of the span that has one cross-section, at the towers that have one footing resistance. */
    record Part(Shielding shielding, TowerRates towers, double share) {}

    /** For a line whose towers are all like this one. */
    List<Part> parts(StruckLine own) {
        List<Part> parts = new ArrayList<>(2);
        for (Stretch stretch : stretches(own.line())) {
            Shielding shielding = own.shielding(stretch.section());
            for (StruckLine.Towers towers : own.byFooting()) {
                parts.add(new Part(
                        shielding,
                        TowerRates.of(towers.struck(), shielding),
                        towers.share() * stretch.length() / span()));
            }
        }
        return parts;
    }

    /** Per metre of its span. */
    Rates rates(StruckLine own) {
        Rates mean = Rates.ZERO;
        for (Part part : parts(own)) {
            mean = mean.plus(part.towers().rates(), part.share());
        }
        return mean;
    }
}
