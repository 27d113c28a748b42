/**
 * A checked program: typed, immutable, and free of surface syntax and dialects. Every conversion, default and degree
 * check is spelled out, so each node has one meaning. Operands are evaluated once, from left to right.
 */
@NullMarked
package dev.lorax.transpiler.ir;

import org.jspecify.annotations.NullMarked;
