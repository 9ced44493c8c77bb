/* What the wrappers of the standard library share. */
%include <python/containers.swg>
