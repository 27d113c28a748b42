/**
 * Java as the checker needs it: the signatures of classes, read by {@code javac} without loading them, and Java's rules
 * for subtypes and inference. Types here are in Java's terms; see {@link dev.lorax.transpiler.ir.type.JavaView}.
 */
@NullMarked
package dev.lorax.transpiler.jvm;

import org.jspecify.annotations.NullMarked;
