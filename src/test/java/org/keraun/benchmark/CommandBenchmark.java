package org.keraun.benchmark;

import java.io.IOException;
import java.util.List;

/** The loop's report and each subject's command on it, as whole processes. */
public final class CommandBenchmark {
    private static final String LOOP = "examples/east-algeria.yaml";

    private CommandBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Timing.report(
                "`run` on the loop",
                WholeProcess.of(5, "run", LOOP, "-o", "target/benchmark/loop").toString(),
                "3 s, 300 MB");
        for (String command : List.of("line", "corona", "lightning", "shield", "surge", "arrester", "rods")) {
            Timing.report(
                    "`" + command + "` on the loop",
                    WholeProcess.of(5, command, LOOP).toString(),
                    "1 s");
        }
        Timing.report("`--version`", WholeProcess.of(5, "--version").toString(), "");
    }
}
