package org.keraun.lightning.findings;

import java.util.List;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.result.Method;

/** How the lightning rates are computed, for the report. */
final class LightningMethods {
    private static final Method FLASHES = new Method(
            "Flashes to the line",
            "Ng (28 hT^0.6 + b)/10 per 100 km, with hT the height of the top shield wire at the tower and b the distance between the outer ones; or the same of the phases, where that gives more. "
                    + "On rolling land all wires rise until the phases' mean height is that at the tower, and in mountains twice that. The older formulas stand beside it and decide nothing.",
            "Eriksson (1987) and Anderson (1982), cited second-hand; Daas (2004)");
    private static final Method FLASHOVERS = new Method(
            "Shielding flashovers",
            "A stroke to a phase flashes over above Ic = 2 CFO/Z. A weaker one counts with the chance Q that a subsequent stroke exceeds Ic, each with Ps = 1/(1 + (I/12 kA)^2.7). "
                    + "Q, Ps, the altitude correction of the CFO and the default target are unconfirmed.",
            "Follows the method of IEEE Std 1243 (1997), cited second-hand");
    private static final Method BACKFLASH = new Method(
            "Backflashovers",
            "The IEEE two-point method compares each insulator's voltage with its volt-time curve at 2 and 6 µs, over the power cycle, with no soil ionisation; where its rate would dip as the footing resistance grows, the rate before the dip is kept and the section says so. "
                    + "The CIGRE method lets the soil ionise and leaves the tower out. Each gives 0.6 × the flashes to the shield wires × the probability of exceeding its critical current. "
                    + "The simulation strikes the tower, the quarter points and midspan alike, and watches the insulators and the air between wire and phase; it leaves corona out, and alone knows arresters. "
                    + "The range of the methods spans these three and both kinds of leaders; it is no confidence interval. The rates agree with other programs; they are not checked against service records.",
            "Anderson (1982); CIGRE Brochure 63 (1991); both cited second-hand");
    private static final Method ARRESTERS = new Method(
            "Arrester failures",
            "A flash overloads an arrester where its first stroke takes it past the charge or energy of its class. Times to half value are lognormal, with a median of 77.5 µs and β 0.577. "
                    + "It fails with the probability 1 − 0.5^((Z/4 + 1)^5), Z = (duty/rating − 2.5)/0.375. Only flashes that flash nothing over are counted, since the others are outages already. "
                    + "Later strokes and continuing current are left out, so the failures err low. The distribution, the law and the classes' limits are unconfirmed.",
            "Hileman (1999), cited second-hand");

    private LightningMethods() {}

    static List<Method> of(StruckLine struck) {
        Method failures = new Method(
                "Shielding failures",
                "Electrogeometric model: a leader ends on the first that it meets of the arcs of radius rc round the wires, at their mean heights, and the line rg above the ground; "
                        + struck.settings().model().formula()
                        + ". The phases take P = 0.1 Ng ∫ D(I) f(I) dI from 3 to 1000 kA, D being their exposed width, and the shield wires W likewise. "
                        + "So that each of the N flashes ends on one or the other, the failures are P (1 + s² (N/(P + W) − 1)), s = P/(P + W). "
                        + "Slanted leaders have the density (2/π) cos²ψ of their angle from the vertical. Trees and buildings are left out. That density, Eriksson's radius, and that y is the mean of the phases' mean heights are unconfirmed.",
                "Follows the method of IEEE Std 1243 (1997); Brown and Whitehead (1969); both cited second-hand");
        return struck.surge().arresters() == null
                ? List.of(FLASHES, failures, FLASHOVERS, BACKFLASH)
                : List.of(FLASHES, failures, FLASHOVERS, BACKFLASH, ARRESTERS);
    }
}
