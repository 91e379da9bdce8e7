package org.keraun.lightning.outage;

import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.attachment.StrikingModel;
import org.keraun.lightning.stroke.FirstStrokes;

/**
 * The models and targets of a study. Targets are per metre and year.
 *
 * @param shieldingTarget for shielding flashovers
 * @param arresterTarget for failures of line arresters
 */
public record LightningSettings(
        StrikingModel model,
        Leaders leaders,
        FirstStrokes currents,
        BackflashMethod backflash,
        double shieldingTarget,
        double arresterTarget,
        @Nullable Double outageTarget) {

    public LightningSettings with(StrikingModel other) {
        return new LightningSettings(
                other, leaders, currents, backflash, shieldingTarget, arresterTarget, outageTarget);
    }

    public LightningSettings with(Leaders other) {
        return new LightningSettings(model, other, currents, backflash, shieldingTarget, arresterTarget, outageTarget);
    }

    public LightningSettings with(BackflashMethod other) {
        return new LightningSettings(model, leaders, currents, other, shieldingTarget, arresterTarget, outageTarget);
    }
}
