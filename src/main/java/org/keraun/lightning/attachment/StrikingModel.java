package org.keraun.lightning.attachment;

import java.util.Locale;

/** The striking distances to a wire, rc, and to the ground, rg, in metres for a current I in kA. */
public enum StrikingModel {
    IEEE_1243(10, 10, 0.65, "rc = 10 I^0.65, rg = β rc, β = 0.36 + 0.17 ln(43 − y), or 0.55 from y = 40 m"),
    LOVE(10, 10, 0.65, "rc = rg = 10 I^0.65"),
    BROWN_WHITEHEAD(7.1, 6.4, 0.75, "rc = 7.1 I^0.75, rg = 6.4 I^0.75"),
    ARMSTRONG_WHITEHEAD(6.7, 6.0, 0.8, "rc = 6.7 I^0.8, rg = 6.0 I^0.8"),
    WHITEHEAD(6.7, 6.7, 0.8, "rc = rg = 6.7 I^0.8"),
    WHITEHEAD_1974(9.4, 9.4, 2.0 / 3, "rc = rg = 9.4 I^(2/3)"),
    YOUNG(27, 27, 0.32, "rg = 27 I^0.32, rc = γ rg, γ = 444/(462 − h), or 1 up to h = 18 m"),
    /** The attractive radius of Eriksson (1987; unconfirmed). */
    ERIKSSON(0.67, 0, 0.74, "rc = 0.67 h^0.6 I^0.74 for each wire at its own height h; rg = 0");

    /** Young's γ has a pole at 462 m; it is held at its value for this height. */
    private static final double TALLEST = 200;

    private final double toWire;
    private final double toGround;
    private final double exponent;
    private final String formula;

    StrikingModel(double toWire, double toGround, double exponent, String formula) {
        this.toWire = toWire;
        this.toGround = toGround;
        this.exponent = exponent;
        this.formula = formula;
    }

    /** By how much every distance exceeds that for 1 kA. */
    double growth(double current) {
        return Math.pow(current / 1e3, exponent);
    }

    /** rc for 1 kA, from the mean heights of the wire itself and of the top wire. */
    double toWire(double height, double topHeight) {
        return switch (this) {
            case YOUNG -> topHeight > 18 ? toWire * 444 / (462 - Math.min(topHeight, TALLEST)) : toWire;
            case ERIKSSON -> toWire * Math.pow(height, 0.6);
            default -> toWire;
        };
    }

    /** rg for 1 kA, from y, the mean of the phases' mean heights. */
    double toGround(double phaseHeight) {
        if (this != IEEE_1243) {
            return toGround;
        }
        return toGround * (phaseHeight < 40 ? 0.36 + 0.17 * Math.log(43 - phaseHeight) : 0.55);
    }

    /** The name in a study. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String formula() {
        return formula;
    }
}
