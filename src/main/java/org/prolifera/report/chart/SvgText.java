package org.prolifera.report.chart;

import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.prolifera.output.Xml;
import org.prolifera.text.Markup;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Prints a drawing compactly. Batik's own printer adds a document type that points at the network. */
final class SvgText {
    private SvgText() {}

    static String of(Node root) {
        return Xml.write(xml -> print(root, xml));
    }

    private static void print(Node node, XMLStreamWriter xml) throws XMLStreamException {
        if (node.getNodeType() == Node.TEXT_NODE) {
            xml.writeCharacters(Markup.legal(node.getNodeValue()));
        } else if (node.getNodeType() == Node.ELEMENT_NODE) {
            Xml.open(xml, node.getNodeName(), node.hasChildNodes());
            NamedNodeMap attributes = node.getAttributes();
            Map<String, String> sorted = new TreeMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
                sorted.put(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
            }
            for (Map.Entry<String, String> attribute : sorted.entrySet()) {
                xml.writeAttribute(attribute.getKey(), Markup.legal(attribute.getValue()));
            }
            for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
                print(child, xml);
            }
            if (node.hasChildNodes()) {
                xml.writeEndElement();
            }
        }
    }
}
