/** Names as values, calls and lambdas. It sees other expressions only through {@code InnerCode}. */
@NullMarked
package dev.lorax.transpiler.front.lorax.check.call;

import org.jspecify.annotations.NullMarked;
