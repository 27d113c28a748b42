/** A class for each format, whose static methods read a file into open trees and write trees back. */
// The parts, each with the public classes first:
//
// tables    Csv; TableReader and TableScanner make a Table of a TableHeader and TableRows, IdLinks or PathLinks give
//           its TableShape, and CellMap or TableRecords its values; TableWriter, Formulas
// JSON      Json; JsonReader, JsonHierarchy, JsonRecords, JsonWriter
// XML       Xml, Element; XmlInput, XmlReader, XmlWriter
// Newick    Newick, Clade; NewickScanner, NewickReader, NexusReader, NewickWriter
// outlines  Outline; OutlineDrawingReader, OutlineIndentReader, OutlineBuilder
// paths     Listing, FileEntry; ListingReader, FolderReader, ListingWriter
// records   RecordType, Fields, Scalars, NumberNotation, Names, BadValue
// shared    Source, FormatException; Decoding, Disk, Lines, Decimals, Excerpt, Walk
@NullMarked
package dev.lorax.formats;

import org.jspecify.annotations.NullMarked;
