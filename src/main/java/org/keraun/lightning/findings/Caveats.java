package org.keraun.lightning.findings;

import org.keraun.lightning.outage.Caveat;
import org.keraun.result.Findings;
import org.keraun.result.Text;

/** What the report says where a backflash method is out of its range. */
public final class Caveats {
    private Caveats() {}

    /** Takes the towers that it concerns, in words. */
    public static void add(Findings.Builder out, Caveat caveat, Text towers) {
        Text sentence = Text.of(
                switch (caveat) {
                    case TALL_TOWER ->
                        "Too tall or too inductive for the IEEE two-point method: {}. Use `backflash: simulation`.";
                    case HIGH_FOOTING ->
                        "The footing resistance is beyond the range of the CIGRE method at {}. Its rate is held at its greatest value. Use `backflash: simulation`.";
                    case LOW_FOOTING ->
                        "The CIGRE method leaves out the tower's own voltage, so on low footings, as at {}, its rate is often four or more times too low. Use `backflash: ieee` or `simulation`.";
                    case MOSTLY_FLASHING ->
                        "At {}, over half of the strokes to a tower flash it over. The closed forms' span factor of 0.6 then counts too few, and the shield wires seem to help more than they do. Use `backflash: simulation`.";
                    case FLATTERING_SOIL ->
                        "The footing resistance is high for the soil at {}, so ionisation takes most of it away and the rate may be far too low. Check `soil_resistivity`, or leave it out.";
                    case BRIDGED_DIP ->
                        "At {} the backflash rate is over 1 % above that of the published two-point method, which gives more at a slightly lower footing resistance; the higher rate is kept.";
                },
                towers);
        if (caveat == Caveat.BRIDGED_DIP) {
            out.paragraph(sentence);
        } else {
            out.warn(sentence);
        }
    }
}
