/** Lines up names for the relaxed combines of frames, matrices and experiments. */
package org.biocj.utils.combine;
