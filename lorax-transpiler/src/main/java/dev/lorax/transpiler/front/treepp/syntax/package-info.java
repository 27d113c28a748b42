/** Tree++ text to a parse tree. */
@NullMarked
package dev.lorax.transpiler.front.treepp.syntax;

import org.jspecify.annotations.NullMarked;
