/** What the front ends share: decoding, the limits on text, and the codes and wording of their diagnostics. */
@NullMarked
package dev.lorax.transpiler.front;

import org.jspecify.annotations.NullMarked;
