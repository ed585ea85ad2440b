package org.prolifera.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.prolifera.resources.Bundle;
import org.thymeleaf.engine.IterationStatusVar;

/** Reads the templates without running them, so that a branch that no report takes is checked too. */
class TemplatesTest {
    private static final Map<String, Class<?>> VIEWS = Map.ofEntries(
            Map.entry("calibration", CalibrationPage.View.class),
            Map.entry("claim", ClaimPage.View.class),
            Map.entry("compare", ComparePage.View.class),
            Map.entry("explore", ExplorePage.View.class),
            Map.entry("scenarios", ScenarioList.View.class),
            Map.entry("front", IndexPage.View.class),
            Map.entry("figure-3", Figure3Page.View.class),
            Map.entry("findings", FindingsPage.View.class),
            Map.entry("fit", FitPage.View.class),
            Map.entry("grade", GradePage.View.class),
            Map.entry("index", IndexPage.View.class),
            Map.entry("layout", Site.Layout.class),
            Map.entry("manual", ManualPages.View.class),
            Map.entry("model", ManualPages.View.class),
            Map.entry("scenario", ScenarioPage.View.class));

    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{([^}]*)}");
    private static final Pattern CHAIN = Pattern.compile("(?<![\\w.)])([a-zA-Z]\\w*)((?:\\.\\w+(?:\\(\\))?)*)");
    private static final Pattern CALL = Pattern.compile("parts :: (\\w+)\\((.*)\\)");

    private final List<String> faults = new ArrayList<>();
    private final Set<String> fragmentsUsed = new HashSet<>();

    private static Element parse(String html) {
        return Jsoup.parse(html, Parser.xmlParser());
    }

    private static String source(String name) {
        return Bundle.text("templates/" + name + ".html")
                .replaceAll("<((?:img|input|link|meta)\\b(?:\"[^\"]*\"|[^>\"])*)>", "<$1/>");
    }

    private void check(String html, Class<?> view) {
        check(parse(html), Map.of("page", view, "base", String.class, "address", String.class));
    }

    private void check(Element element, Map<String, Type> outer) {
        Map<String, Type> scope = new HashMap<>(outer);
        if (element.hasAttr("th:each")) {
            String[] parts = element.attr("th:each").split(" : ", 2);
            String[] names = parts[0].split(", ", -1);
            Type list = typeOf(parts[1], scope);
            scope.put(
                    names[0],
                    list instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : Object.class);
            scope.put(names[names.length - 1] + (names.length == 1 ? "Stat" : ""), IterationStatusVar.class);
        }
        element.attributes().forEach(attribute -> typeOf(attribute.getValue(), scope));
        Matcher call = CALL.matcher(element.attr("th:replace"));
        if (call.find()) {
            Element fragment = parse(source("parts"))
                    .getElementsByAttributeValueStarting("th:fragment", call.group(1) + "(")
                    .first();
            String[] names =
                    fragment.attr("th:fragment").replaceAll(".*\\(|\\)", "").split(", ", -1);
            String[] arguments = call.group(2).split(", ", -1);
            Map<String, Type> inner = new HashMap<>(Map.of("base", String.class));
            IntStream.range(0, names.length).forEach(i -> inner.put(names[i], typeOf(arguments[i], scope)));
            fragmentsUsed.add(fragment.attr("th:fragment"));
            check(fragment, inner);
        }
        element.children().forEach(child -> check(child, scope));
    }

    /** The type of the first value that a text names, having checked them all. */
    private Type typeOf(String text, Map<String, Type> scope) {
        return EXPRESSION
                .matcher(text)
                .results()
                .flatMap(expression -> CHAIN.matcher(expression.group(1).replaceAll("'[^']*'", ""))
                        .results())
                .filter(chain -> !chain.group().matches("and|or|not"))
                .map(chain -> follow(chain.group(), scope))
                .toList()
                .stream()
                .findFirst()
                .orElse(String.class);
    }

    private Type follow(String chain, Map<String, Type> scope) {
        String[] names = chain.replace("()", "").split("\\.", -1);
        Type type = scope.get(names[0]);
        for (int i = 1; i < names.length && type != null; i++) {
            String name = names[i];
            Type owner = type;
            Class<?> raw = (Class<?>) (owner instanceof ParameterizedType generic ? generic.getRawType() : owner);
            type = Arrays.stream(raw.getMethods())
                    .filter(method -> method.getName().equals(name)
                            || (raw == IterationStatusVar.class
                                    && method.getName().equalsIgnoreCase("get" + name)))
                    .map(method -> name.equals("subList")
                            ? owner
                            : name.equals("get")
                                    ? ((ParameterizedType) owner).getActualTypeArguments()[0]
                                    : method.getGenericReturnType())
                    .findFirst()
                    .orElse(null);
        }
        if (type == null) {
            faults.add(chain);
        }
        return type == null ? Object.class : type;
    }

    @Test
    void everyTemplateNamesOnlyWhatItsViewHas() {
        assertThat(Bundle.list("templates").stream()
                        .map(name -> name.replace(".html", ""))
                        .filter(name -> !name.equals("parts")))
                .containsExactlyInAnyOrderElementsOf(VIEWS.keySet());
        VIEWS.forEach((name, view) -> check(source(name), view));
        assertThat(faults).isEmpty();
        assertThat(fragmentsUsed)
                .hasSize(parse(source("parts"))
                        .getElementsByAttribute("th:fragment")
                        .size());
    }

    @Test
    void aMissingFieldOrVariableIsNoticed() {
        check(
                (source("index") + source("front"))
                        .replace("page.tally()", "page.taly()")
                        .replace("scenario.title()", "scenario.titel()")
                        .replace("${finding}", "${findings}"),
                IndexPage.View.class);
        assertThat(faults).containsOnly("page.taly()", "scenario.titel()", "findings");
    }
}
