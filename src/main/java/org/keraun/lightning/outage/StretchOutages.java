package org.keraun.lightning.outage;

import java.util.ArrayList;
import java.util.List;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.line.CrossSection;

/**
 * Lightning on one cross-section.
 *
 * @param byFooting in the order of the line's footing resistances; one entry unless it has a spread of them
 * @param rates their mean by share
 */
public record StretchOutages(Shielding shielding, List<TowerRates> byFooting, Rates rates) {

    public static StretchOutages of(StruckLine struck, CrossSection section) {
        Shielding shielding = struck.shielding(section);
        List<TowerRates> all = new ArrayList<>();
        Rates mean = Rates.ZERO;
        for (StruckLine.Towers towers : struck.byFooting()) {
            TowerRates own = TowerRates.of(towers.struck(), shielding);
            all.add(own);
            mean = mean.plus(own.rates(), towers.share());
        }
        return new StretchOutages(shielding, List.copyOf(all), mean);
    }

    /** The towers of the highest footing resistance, whose steps the report shows. */
    public TowerRates worst() {
        return byFooting.get(byFooting.size() - 1);
    }

    public CrossSection section() {
        return shielding.section();
    }
}
