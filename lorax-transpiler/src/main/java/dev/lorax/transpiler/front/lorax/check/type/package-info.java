/** What converts to what: types, degrees, defaults, and the rules of the dialects. It checks no syntax. */
@NullMarked
package dev.lorax.transpiler.front.lorax.check.type;

import org.jspecify.annotations.NullMarked;
