/** How the literal vectors hold their numbers: as a list, or packed until the list is asked for. */
package org.biocj.rds.storage;
