package org.prolifera.report.publish;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a command writes to {@code --out}, known by how the file starts or by what the folder holds. */
public enum Product {
    SOLUTION("solve", "t,S,F,P(,S_low,.*)?\n"),
    SWEEP("sweep", ".*,S,F,P,slowShare,.*,status\\b"),
    REFERENCE("reference", "# Source: prolifera reference"),
    CHART("fit", "<svg.*<desc>.*</desc><style>"),
    BASELINE("accept", "# Written by prolifera accept|\\{\\s*\"formatVersion\": \\d+,\\s*\"reason\""),
    CASE("cases", "\\{\\s*\"formatVersion\": \\d+,\\s*\"id\""),
    REPORT("report", "results\\.json\n"),
    CALIBRATION("calibrate", "calibration\\.json\n"),
    COMPARISON("compare", "changes\\.json\n"),
    FIT("fit", "index/divided\\.svg\n"),
    GRADE("grade", "index\\.html\n");

    private final String command;
    private final Pattern sign;

    Product(String command, String sign) {
        this.command = command;
        this.sign = Pattern.compile(sign);
    }

    String command() {
        return command;
    }

    static Optional<Product> ofFile(String start) {
        return EnumSet.range(SOLUTION, CASE).stream()
                .filter(kind -> kind.sign.matcher(start).lookingAt())
                .findFirst();
    }

    /** From the names of the files that Prolifera wrote there. */
    static Optional<Product> ofFolder(Set<String> names) {
        return EnumSet.range(REPORT, GRADE).stream()
                .filter(kind -> names.stream()
                        .anyMatch(name -> kind.sign.matcher(name + "\n").matches()))
                .findFirst();
    }
}
