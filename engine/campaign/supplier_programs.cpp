#include "engine/campaign/supplier_programs.h"

namespace sigconform {

void test_supplier_programs(const SupplierPrograms& /*programs*/, std::optional<Format> /*format*/, Run& /*run*/) {}

}  // namespace sigconform
