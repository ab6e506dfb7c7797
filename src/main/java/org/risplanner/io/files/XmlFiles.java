package org.risplanner.io.files;

import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;

/** Reads XML from strangers: with no DTD and no entities, and to a limited depth. */
public final class XmlFiles {
  public static final int MOST_DEPTH = 100;

  /** Hears of each element's start. The root has depth 1. */
  @FunctionalInterface
  public interface Visitor {
    void element(XMLStreamReader reader, int depth);
  }

  private XmlFiles() {}

  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    return factory;
  }

  /** The text from its first tag on, without a document type, which is never read. */
  public static String text(byte[] bytes) {
    String text = TextFiles.text(bytes).stripLeading();
    if (text.contains("<!ENTITY")) {
      throw new InputException(
          "The file defines XML entities, which are not read. Save it again as plain XML or plain SVG.");
    }
    return text.replaceFirst("<!DOCTYPE[^>\\[]{0,500}+(\\[[^\\]]{0,5000}+])?\\s*+>", "");
  }

  public static void visit(String text, Visitor visitor) {
    try {
      XMLStreamReader reader = factory().createXMLStreamReader(new StringReader(text));
      for (int depth = 0; reader.hasNext(); ) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          Range.counting(1, MOST_DEPTH).check("The depth of the XML's nesting", depth);
          visitor.element(reader, depth);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        }
      }
    } catch (XMLStreamException failure) {
      throw new InputException(
          "The XML cannot be read"
              + (failure.getLocation() == null
                  ? ""
                  : " at line " + failure.getLocation().getLineNumber())
              + ": "
              + String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", ""),
          failure);
    }
  }
}
