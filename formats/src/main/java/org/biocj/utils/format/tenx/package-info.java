/** What the connectors for 10x's folders and HDF5 files share. */
package org.biocj.utils.format.tenx;
