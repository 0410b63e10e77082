/** What the connectors that write matrices row after row share. */
package org.biocj.experiments.writing;
