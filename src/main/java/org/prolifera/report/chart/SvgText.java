package org.prolifera.report.chart;

import java.util.Map;
import java.util.TreeMap;
import org.prolifera.text.Markup;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Prints a drawing compactly. Batik's own printer adds a document type that points at the network. */
final class SvgText {
    private SvgText() {}

    static String of(Node root) {
        StringBuilder out = new StringBuilder();
        print(root, out);
        return out.append('\n').toString();
    }

    private static void print(Node node, StringBuilder out) {
        if (node.getNodeType() == Node.TEXT_NODE) {
            out.append(Markup.escape(node.getNodeValue()));
        } else if (node.getNodeType() == Node.ELEMENT_NODE) {
            out.append('<').append(node.getNodeName());
            NamedNodeMap attributes = node.getAttributes();
            Map<String, String> sorted = new TreeMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
                sorted.put(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
            }
            sorted.forEach((name, value) -> out.append(' ')
                    .append(name)
                    .append("=\"")
                    .append(Markup.escape(value))
                    .append('"'));
            out.append(node.hasChildNodes() ? ">" : "/>");
            for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
                print(child, out);
            }
            out.append(node.hasChildNodes() ? "</" + node.getNodeName() + ">" : "");
        }
    }
}
