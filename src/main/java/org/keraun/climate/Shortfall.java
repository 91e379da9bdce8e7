package org.keraun.climate;

/** The ways in which a record fails to stand for a year: what mends each, and how the figures err if it is used. */
public enum Shortfall {
    /** Only the wet hours have a depth. */
    DRY_HOURS_BLANK(
            "If the hours without a depth were dry, give each of them a row with a depth of 0; otherwise use another source.",
            "each missing hour counts as wet as the valid ones, so the rain and the corona loss are overstated many times."),
    /** Some month is all but absent, or much of the year is. */
    SHORT(
            "Use a file that has most of the hours of every month.",
            "the hours that it has stand for the whole year, so the yearly figures may be far off, and are too low if the wet season is missing."),
    /** Every month has a fair sample. */
    THIN(
            "Use a fuller file or, if the gaps have nothing to do with the weather, `accept_gaps: true` in the study.",
            "each month is scaled from the hours that it has, so a thin month may be far off, and is too dry if the gauge failed in rain."),
    NO_RAIN(
            "Use a station whose gauge works or, in a desert, more years.",
            "the year has no rain, so the corona loss is far too low unless this is a desert.");

    private final String remedy;
    private final String error;

    Shortfall(String remedy, String error) {
        this.remedy = remedy;
        this.error = error;
    }

    public String remedy() {
        return remedy;
    }

    /** Worded to follow a colon. */
    public String error() {
        return error;
    }
}
