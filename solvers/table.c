#include "solvers/solver.h"

extern const Solver isoalg_solver;
extern const Solver isoalg_exact_solver;
extern const Solver isoalg_fast_solver;
extern const Solver greedy_split_solver;
extern const Solver greedy_entropy_solver;
extern const Solver greedy_count_solver;
extern const Solver asr_solver;
extern const Solver zhuo_nagarajan_solver;
extern const Solver ec2_solver;
extern const Solver info_gain_solver;
extern const Solver direct_solver;
extern const Solver region_gain_solver;
extern const Solver odtn_r_solver;
extern const Solver odtn_h_solver;
extern const Solver dectree_solver;
extern const Solver raid_solver;
extern const Solver nonadaptive_solver;
extern const Solver rounds_solver;
extern const Solver rounds_exact_solver;
extern const Solver dp_solver;
extern const Solver exact_solver;
extern const Solver best_solver;

static const Solver *const table[] = {
    &isoalg_solver,
    &isoalg_exact_solver,
    &isoalg_fast_solver,
    &greedy_split_solver,
    &greedy_entropy_solver,
    &greedy_count_solver,
    &asr_solver,
    &zhuo_nagarajan_solver,
    &ec2_solver,
    &info_gain_solver,
    &direct_solver,
    &region_gain_solver,
    &odtn_r_solver,
    &odtn_h_solver,
    &dectree_solver,
    &raid_solver,
    &nonadaptive_solver,
    &rounds_solver,
    &rounds_exact_solver,
    &dp_solver,
    &exact_solver,
    &best_solver,
};
enum { TABLE_SIZE = sizeof table / sizeof(const Solver *) };

const Solver *solver_at(int index) {
    return index >= 0 && index < TABLE_SIZE ? table[index] : NULL;
}
