/** What the passes need to know about code: which variables it uses, and what it may change. */
@NullMarked
package dev.lorax.transpiler.lower.analysis;

import org.jspecify.annotations.NullMarked;
