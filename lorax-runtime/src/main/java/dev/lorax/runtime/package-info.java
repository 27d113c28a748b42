/**
 * Mutable trees that always stay trees, and the rest of the Lorax library.
 *
 * <p>Java programmers start at {@link dev.lorax.runtime.Tree}. The classes of static methods, such as {@link
 * dev.lorax.runtime.Trees}, are what generated code calls. Every fault is a {@link dev.lorax.runtime.LoraxException}.
 * Trees and strings are not thread-safe.
 */
// One package, so that the node layout can stay hidden. Its parts, each with the public classes first:
//
// nodes        Tree, PrimitiveTree and its six, RecordTree; ObjectTree, Nodes, Slots, Annex
// linking      Trees; Links, Literals, Degrees, Edits, Rewrite
// reading      Reductions, NodeFunctions, Patterns; Walk, Children, Preorder, LevelOrder, Traversals, Folds, Measures,
//              Relatives, Equality
// new trees    Copies, Derivations, Builders, Stratifier
// forests      Forest; ForestWalk, ForestFolds, ForestListing, ForestPrinter
// strings      Text; TextPieces, TextIndex
// other values Values, Lists, Dicts, NodeDicts, Functions, Ref, the tuples, LoraxRecord, LoraxCase; NodeMap, JavaArrays
// print, parse Parser, Classic; Printer, Escapes, LiteralScanner, TreeParser
// pictures     Pictures; PictureNode, Outline, Dot, Mermaid, Html, Svg, TidyLayout, Explorer
// programs     Program, LoraxMain, Launcher, TopLevel, Console, LoraxGenerated; Execution, ProgramThread,
//              StandardStreams, OutputBuffer, LineInput
// faults       LoraxException, ExitException, Catches, LoraxSource; Faults, JavaFailures, NullPointerMessages,
//              FaultReport, SourceLines, DeepStack
@NullMarked
package dev.lorax.runtime;

import org.jspecify.annotations.NullMarked;
