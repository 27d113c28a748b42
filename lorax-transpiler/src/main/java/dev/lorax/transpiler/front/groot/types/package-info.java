/** Names and Hindley-Milner inference. */
@NullMarked
package dev.lorax.transpiler.front.groot.types;

import org.jspecify.annotations.NullMarked;
