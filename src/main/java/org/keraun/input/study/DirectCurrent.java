package org.keraun.input.study;

import java.util.Map;
import java.util.regex.Pattern;
import org.keraun.input.text.Problems;
import org.keraun.input.yaml.Node;

/** Tells a DC line by its signs, so that it is refused for what it is and not as so many typing errors. */
final class DirectCurrent {
    private static final Map<String, Pattern> SIGNS = Map.of(
            "frequency", Pattern.compile("(?i)0+([.,]0*)?\\s*(hz)?|(hv)?dc"),
            "voltage", Pattern.compile("(?i)(±|\\+/?[-−]).*|.*v[\\s_(]*(hv)?dc\\)?"),
            "phase", Pattern.compile("(?i)(dc|p|pole)?\\s*[-+−]|positive|negative|plus|minus"));

    private DirectCurrent() {}

    /** Records the error at the first sign, and abandons the study. */
    static void refuse(Node node, Problems problems) {
        if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> refuse(item, problems));
        } else if (node instanceof Node.Mapping group) {
            for (Node.Entry entry : group.entries()) {
                Pattern sign = SIGNS.get(entry.key());
                if (sign != null
                        && entry.value() instanceof Node.Scalar value
                        && sign.matcher(value.text().strip()).matches()) {
                    throw problems.abandon(
                            value.where(),
                            entry.key() + ": " + Problems.quote(value.text())
                                    + " is that of a DC line, and DC is not covered: Keraun's models are for three-phase AC. Describe AC lines only, as in `frequency: 50 Hz` with the phases A, B and C.");
                }
                refuse(entry.value(), problems);
            }
        }
    }
}
