package org.limen.limits;

/** The part of a sample to which a result or a limit refers. */
public enum Basis {
    /** The product as it is. */
    PRODUCT,
    /** Its fat. */
    FAT,
    /** Its dry matter. */
    DRY
}
