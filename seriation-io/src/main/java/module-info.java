import org.jspecify.annotations.NullMarked;

/** Reads the files that people have, and writes results as tables, JSON, pictures and reports. */
@NullMarked
@SuppressWarnings("module") // The command line is built after this module.
module org.seriation.io {
    requires transitive org.seriation.core;
    requires java.desktop;
    requires java.xml;
    requires ch.randelshofer.fastdoubleparser;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel;
    requires com.fasterxml.aalto;
    requires org.codehaus.stax2;
    requires com.google.gson;

    exports org.seriation.io;
    exports org.seriation.io.terminal to
            org.seriation.cli;
}
