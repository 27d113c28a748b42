/** Reads and writes trees as Newick, JSON, XML, CSV, outlines and paths. */
module dev.lorax.formats {
    requires transitive dev.lorax.runtime;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires static org.jspecify;

    exports dev.lorax.formats;
}
