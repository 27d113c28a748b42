/**
 * What the Java for Tree++ files calls.
 *
 * <p>A node is a {@link dev.lorax.runtime.Tree} and a tuple an unmodifiable list. A tree that Java or Lorax has made
 * will do as well: its empty slots are passed over, and it becomes open when a node is added to it or moved in it.
 * Every fault is a {@link dev.lorax.runtime.LoraxException}, and changes nothing.
 */
@NullMarked
package dev.lorax.runtime.treepp;

import org.jspecify.annotations.NullMarked;
