/** Plain records that keep what the author of a Lorax file wrote, and where. */
@NullMarked
package dev.lorax.transpiler.front.lorax.syntax;

import org.jspecify.annotations.NullMarked;
