package dev.graft.cli;

import dev.graft.cli.CheckFindings.Step;
import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a check as the JUnit XML that CI servers show: a test case for each claim. */
final class JunitFile {
  private JunitFile() {}

  /** A slip of the hand must not replace a mapping or an input. */
  static void requireNoDataAt(Path file) {
    boolean xml = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.xml|/dev/.*");
    if (!xml && Files.isRegularFile(file) && file.toFile().length() > 0) {
      String message = "--junit replaces only a file whose name ends in .xml; choose another name";
      throw new GraftException(Code.USAGE, message, file.toString(), 0);
    }
  }

  static void write(Path file, String mapping, List<Step> steps) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, toXml(mapping, steps));
    } catch (IOException e) {
      throw GraftException.io("write", file, e);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("a string takes any XML", e);
    }
  }

  private static String toXml(String mapping, List<Step> steps) throws XMLStreamException {
    StringWriter text = new StringWriter();
    XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", legal("graft check " + mapping));
    xml.writeAttribute("tests", Integer.toString(steps.size()));
    long failures = steps.stream().filter(step -> step.failure() != null).count();
    xml.writeAttribute("failures", Long.toString(failures));
    xml.writeAttribute("errors", "0");
    for (Step step : steps) {
      xml.writeCharacters("\n  ");
      xml.writeStartElement("testcase");
      xml.writeAttribute("classname", legal(mapping));
      xml.writeAttribute("name", step.claim());
      writeOutcome(xml, step);
      xml.writeEndElement();
    }
    xml.writeCharacters("\n");
    xml.writeEndDocument();
    xml.close();
    return text + "\n";
  }

  private static void writeOutcome(XMLStreamWriter xml, Step step) throws XMLStreamException {
    Failure failure = step.failure();
    if (failure == null && step.details().isEmpty()) {
      return;
    }
    xml.writeStartElement(failure == null ? "system-out" : "failure");
    if (failure != null) {
      xml.writeAttribute("type", failure.code().toString());
      xml.writeAttribute("message", legal(failure.toString()));
    }
    for (String detail : step.details()) {
      xml.writeCharacters(legal(detail) + "\n");
    }
    xml.writeEndElement();
  }

  /** XML has no way to write control characters, lone surrogates, U+FFFE or U+FFFF. */
  private static String legal(String text) {
    return Texts.printable(text).replaceAll("[\\p{Cs}\\x{fffe}\\x{ffff}]", "?");
  }
}
