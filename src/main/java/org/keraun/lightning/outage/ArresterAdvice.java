package org.keraun.lightning.outage;

import java.util.List;
import java.util.stream.Stream;
import org.keraun.surge.ArresterClass;

/**
 * The class of line arresters to fit.
 *
 * @param duty the lightest that keeps the failures under their target, and the outages under theirs if any class can;
 *     else the heaviest
 * @param failures with it, per metre and year
 */
public record ArresterAdvice(ArresterClass duty, double failures, boolean meetsTarget, boolean meetsOutageTarget) {

    /** The class changes no voltage, so the other outages stay as they are. */
    public static ArresterAdvice of(Rates rates, LightningSettings settings) {
        Double outages = rates.outages();
        Double target = settings.outageTarget();
        double room = outages == null || target == null
                ? -1
                : target - outages + rates.arresters().failures();
        List<ArresterAdvice> classes = Stream.of(ArresterClass.values())
                .map(duty -> {
                    double failures = rates.arresters().failures(duty);
                    return new ArresterAdvice(duty, failures, failures <= settings.arresterTarget(), failures <= room);
                })
                .toList();
        ArresterAdvice heaviest = classes.get(classes.size() - 1);
        return classes.stream()
                .filter(one -> one.meetsTarget() && one.meetsOutageTarget() == heaviest.meetsOutageTarget())
                .findFirst()
                .orElse(heaviest);
    }
}
