package org.prolifera.output;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.prolifera.text.Markup;

/** XML as text, through the JDK's streaming writer. Pass a user's text through {@link Markup#legal} first. */
public final class Xml {
    /** Produces the document. */
    public interface Content {
        void writeTo(XMLStreamWriter xml) throws XMLStreamException;
    }

    private Xml() {}

    public static String write(Content content) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            content.writeTo(xml);
            xml.writeCharacters("\n");
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string cannot fail", e);
        }
        return text.toString();
    }

    /** An element without content closes itself. */
    public static void open(XMLStreamWriter xml, String name, boolean hasContent) throws XMLStreamException {
        if (hasContent) {
            xml.writeStartElement(name);
        } else {
            xml.writeEmptyElement(name);
        }
    }
}
