#include "bench/files/instance_file.h"

#include "core/io/instance_json.h"
#include "core/io/output_file.h"

bool save_instance(const char *path, const Instance *instance, Error *error) {
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    instance_write_json(file.stream, instance);
    return output_commit(&file, error);
}
