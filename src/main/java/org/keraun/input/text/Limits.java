package org.keraun.input.text;

/** How much input Keraun takes. Each limit is well above real use, and fits a heap of 256 MB. */
public final class Limits {
    public static final int STUDY_BYTES = 8 << 20;
    public static final int NESTING = 32;
    public static final int ALIASES = 20_000;

    /** Values in a study, those repeated by an alias counted each time. */
    public static final int VALUES = 500_000;

    /** Subconductors and shield wires in one cross-section. */
    public static final int WIRES = 200;

    /** A table or a weather file, packed or unpacked. It is streamed, never held. */
    public static final long TABLE_BYTES = 1L << 30;

    /** Lines of a table such as a route, the empty ones included. */
    public static final int TABLE_ROWS = 250_000;

    public static final int CATALOG_ROWS = 20_000;

    /** A year of minutes fits. */
    public static final int PROFILE_ROWS = 600_000;

    /** Lines of a weather file: a thousand years of hours, or nineteen of minutes. */
    public static final int WEATHER_ROWS = 10_000_000;

    /** Several weather files are joined in memory, at 0.5 MB a year. */
    public static final int JOINED_WEATHER_YEARS = 200;

    /** The worksheets of an XLSX file, unpacked. */
    public static final long WORKBOOK_BYTES = 400L << 20;

    /** Its texts and styles, which are held in memory. */
    public static final long WORKBOOK_TEXT_BYTES = 32L << 20;

    public static final int ROW_CHARACTERS = 1 << 16;

    private Limits() {}
}
