package org.prolifera.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.prolifera.input.InputException;
import org.prolifera.input.observations.ArmFilter;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.text.Markup;
import picocli.CommandLine.Option;

/** The option that picks one arm of a study. */
final class ArmOption {
    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Picks an arm of a scenario that has several. May be repeated.")
    private List<String> where = new ArrayList<>();

    /** Arms that differ only in numbers that are about to be replaced need no choosing between. */
    ScenarioFile pick(ScenarioFile file, Collection<String> replaced) {
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        for (String text : where) {
            Map.Entry<String, String> pair = Terminal.pair("--where", "COLUMN=VALUE", text);
            wanted.computeIfAbsent(pair.getKey(), column -> new ArrayList<>()).add(pair.getValue());
        }
        ArmFilter filter = new ArmFilter(wanted);
        List<ScenarioFile> arms = filter.choose(
                file.split(), arm -> arm.arm().values(), cause -> new InputException(file.path(), "--where " + cause));
        long kinds = arms.stream()
                .map(arm -> arm.arm().settings().entrySet().stream()
                        .filter(setting -> !replaced.contains(setting.getKey()))
                        .collect(Collectors.toSet()))
                .distinct()
                .count();
        if (kinds > 1) {
            Map<String, String> first = arms.get(0).arm().values();
            String example = first.keySet().stream()
                    .map(column -> "--where " + Markup.shellWord(column + "=" + first.get(column)))
                    .collect(Collectors.joining(" "));
            String count = arms.size() + " arms" + (where.isEmpty() ? "" : " that match");
            throw new InputException(file.path(), "has " + count + "; pick one, as in " + example);
        }
        return arms.get(0);
    }
}
