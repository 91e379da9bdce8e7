package org.keraun.input.study.line;

import static org.keraun.input.schema.Types.measure;

import java.util.Comparator;
import java.util.List;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.schema.ValueOrList;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Ground;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** The footing resistance of a line's towers: one value, or a spread of values with their shares. */
final class FootingKeys {
    static final Measure OHMS =
            measure(Dimensions.RESISTANCE).within("0.01 ohm", "10000 ohm").usually("0.5 ohm", "1000 ohm");

    private static final Key<Double> RESISTANCE = Key.required("resistance", OHMS, "At low current.");
    private static final Key<Double> SHARE = Key.required(
            "share",
            measure(Dimensions.FRACTION).like("60 %").within("0 %", "100 %"),
            "Of the line's towers; the shares add up to 100 %.");
    static final Key<ValueOrList<Double>> FOOTING = Key.optional(
            "footing_resistance",
            Types.oneOrList(OHMS, Shape.of(RESISTANCE, SHARE)),
            "Of one tower, at low current; or a spread of values with their shares. Backflash needs it.");

    /** Three shares of 33 % are meant to be all. */
    private static final double ROUNDING = 0.0101;

    private FootingKeys() {}

    /** By rising resistance; empty where the line gives none. */
    static List<Ground.FootingShare> read(Fields line) {
        return line.find(FOOTING)
                .map(given -> given.value()
                        .map(resistance -> List.of(new Ground.FootingShare(resistance, 1)))
                        .orElseGet(() -> spread(given.entries(), line.at(FOOTING))))
                .orElse(List.of());
    }

    private static List<Ground.FootingShare> spread(List<Fields> entries, Slot blamed) {
        double sum = entries.stream().mapToDouble(entry -> entry.get(SHARE)).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw blamed.error(
                    "the shares add up to " + Text.of("{}", Unit.PERCENT.show(sum))
                            + ". Make them add up to 100 %, as in `[{resistance: 10 ohm, share: 60 %}, {resistance: 50 ohm, share: 40 %}]`.");
        }
        return entries.stream()
                .map(entry -> new Ground.FootingShare(entry.get(RESISTANCE), entry.get(SHARE) / sum))
                .filter(footing -> footing.share() > 0)
                .sorted(Comparator.comparingDouble(Ground.FootingShare::resistance))
                .toList();
    }
}
