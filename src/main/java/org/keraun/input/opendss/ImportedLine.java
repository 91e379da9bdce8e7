package org.keraun.input.opendss;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keraun.network.Topology;

/**
 * A line of the study to be written.
 *
 * @param ends null for a geometry that no line of the script uses
 * @param variant whether the script has it switched off
 * @param constants the entries of the study's `constants`, per km; none where the geometry gives them
 */
record ImportedLine(
        String name,
        Geometry geometry,
        Arrangement arrangement,
        Topology.@Nullable Link ends,
        double length,
        double resistivity,
        boolean variant,
        Map<String, Double> constants) {}
