package org.prolifera.report.page;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ognl.OgnlRuntime;
import org.prolifera.model.Model;
import org.prolifera.model.Treatment;
import org.prolifera.plot.Plot;
import org.prolifera.report.chart.Drawing;
import org.prolifera.report.chart.LineChart;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.resources.Bundle;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/**
 * Writes pages and their charts into a site's folder. Safe to share between threads.
 *
 * @param navigation empty for a single page, which has no search either
 */
public record Site(SiteFolder folder, List<Views.Link> navigation, String footer) {
    private static final TemplateEngine ENGINE = engine();

    /** What every page is set in. */
    public record Layout(String title, String mainHtml, boolean hasMaths, List<Views.Link> navigation, String footer) {}

    /** Starts a site of one page. */
    static Page onlyPage(SiteFolder folder, String template, String title) {
        Site site = new Site(folder, List.of(), "Made by Prolifera " + Bundle.version() + ".");
        site.copyAssets();
        return site.page(IndexPage.ADDRESS, template, title);
    }

    /** The first page and the first chart take far longer than any other, and every thread would wait for their classes. */
    public static void warmUp() {
        render("layout", new Layout("", "", true, List.of(new Views.Link("", "")), ""), "");
        Plot.Scale axis = Plot.Scale.linear("x");
        LineChart.draw(new Plot("", "", axis, axis, List.of(Plot.Series.level("y", 0, 1, 1))));
    }

    private static String render(String template, Record view, String address) {
        Map<String, Object> names =
                Map.of("page", view, "address", address, "base", address.contains("/") ? "../" : "");
        return ENGINE.process(template, new Context(Locale.ROOT, names));
    }

    Page page(String address, String template, String title) {
        return new Page(address, template, title);
    }

    public void copyAssets() {
        for (String name : Bundle.list("site/assets")) {
            if (!navigation.isEmpty() || !name.startsWith("katex/")) {
                folder.write("assets/" + name, Bundle.bytes("site/assets/" + name));
            }
        }
    }

    private static TemplateEngine engine() {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(Site.class.getClassLoader());
        resolver.setPrefix("org/prolifera/bundle/templates/");
        resolver.setSuffix(".html");
        resolver.setTemplateMode(TemplateMode.HTML);
        resolver.setCharacterEncoding("UTF-8");
        List.of(Record.class, String.class, Optional.class)
                .forEach(type -> OgnlRuntime.setMethodAccessor(type, new ViewAccessor()));
        TemplateEngine engine = new TemplateEngine();
        engine.setTemplateResolver(resolver);
        return engine;
    }

    /** One page in the making. Every address that it is given starts from the site's root. */
    final class Page {
        private final String address;
        private final String template;
        private final String title;
        private int figures;
        private List<Treatment> treatments = List.of();

        private Page(String address, String template, String title) {
            this.address = address;
            this.template = template;
            this.title = title;
        }

        /** From now on, every chart over time shows when a model is treated. */
        Page shading(Model model) {
            treatments = model.treatments();
            return this;
        }

        /** Stores a download beside the page, and returns its address. */
        String attach(String name, String text) {
            return attach(name, text.getBytes(StandardCharsets.UTF_8));
        }

        String attach(String name, byte[] bytes) {
            String file = Addresses.filesOf(address) + name;
            folder.write(file, bytes);
            return file;
        }

        /** The same, but at the root of a site that has no other page, where programs look for it. */
        String store(String name, String text) {
            if (!navigation.isEmpty()) {
                return attach(name, text);
            }
            folder.write(name, text);
            return name;
        }

        Views.Link download(String label, String name, String text) {
            return new Views.Link(label, attach(name, text));
        }

        /** Takes them by the names of their files. */
        List<Views.Figure> figures(Map<String, Plot> plots) {
            return plots.entrySet().stream()
                    .map(plot -> figure(plot.getKey(), plot.getValue()))
                    .toList();
        }

        Views.Figure figure(Plot plot) {
            return figure("chart-" + ++figures, plot);
        }

        Views.Figure figure(String name, Plot plot) {
            Drawing drawing = LineChart.draw(plot.shaded(treatments));
            return figure(name, drawing, Readout.of(plot, drawing));
        }

        Views.MainChart mainChart(String name, Plot plot) {
            Drawing wide = LineChart.drawWide(plot.shaded(treatments));
            return new Views.MainChart(
                    figure(name, plot),
                    figure(name + "-wide", wide, Readout.edges(wide).tree().toString()));
        }

        Views.Figure smallFigure(String name, Plot plot) {
            return figure(name, LineChart.drawSmall(plot.shaded(treatments)));
        }

        Views.Figure figure(String name, Drawing drawing) {
            return figure(name, drawing, "");
        }

        private Views.Figure figure(String name, Drawing drawing, String readout) {
            String src = attach(name + ".svg", drawing.svg());
            return new Views.Figure(
                    drawing.title(), drawing.caption(), src, drawing.width(), drawing.height(), readout);
        }

        /** Fills the template from a view, which it knows as {@code page}. */
        void write(Record view) {
            String mainHtml = render(template, view, address);
            Layout layout = new Layout(title, mainHtml, mainHtml.contains(TexFormula.MARKER), navigation, footer);
            folder.write(address, render("layout", layout, address));
        }
    }
}
