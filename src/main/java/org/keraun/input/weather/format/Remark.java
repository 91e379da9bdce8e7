package org.keraun.input.weather.format;

/** A service's columns that say something about a row's values. */
enum Remark {
    STATION_NAME,
    /** Routine, special, or a summary of the day. */
    REPORT_TYPE,
    /** The report as it was sent, whose time is in UTC. */
    METAR,
    /** In hectopascals or in inches of mercury, which shows the system of units. */
    PRESSURE,
    /** The hours that the depth covers. */
    PERIOD,
    /** 1 if precipitation was noticed, even too little to measure. */
    SOMETHING_FELL,
    /** The depth's quality code, of which 2 is doubtful. */
    DOUBTED_IF_TWO
}
