package org.keraun.surge;

/** The joint distribution of first strokes' front times and peak currents. A deviate is a standard normal one. */
public interface StrokeStatistics {
    /** The front time t30/90 that lies so many standard deviations above the median. */
    double frontTime(double deviate);

    /** The share of the strokes with that front whose peak exceeds a current. */
    double exceeding(double current, double frontDeviate);

    /** The share of all strokes whose peak exceeds a current. */
    double exceeding(double current);
}
