/** Tree++: checks the parse tree and builds the IR, in one pass. {@code Checker} holds the parts together. */
@NullMarked
package dev.lorax.transpiler.front.treepp;

import org.jspecify.annotations.NullMarked;
