/* Many threads share one handle, and a forked child can use threads of its own. */
#define _POSIX_C_SOURCE 200809L
#include "check.h"

#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

static void *work(void *s)
{
    int round;
    for (round = 0; round < 20; round++) {
        nsfact_value *value;
        int64_t omega;
        OK(nsfact_omega_table_into(s, 357362, 1, NULL, &omega, NULL));
        OK(nsfact_compute(s, "catenary_degree", NULL, 0, NULL, &value, NULL));
        CHECK(omega == 405 && was(value, "51"));
    }
    return NULL;
}

static void family_on_threads(void)
{
    enum { SEMIGROUPS = 2000 };
    static int64_t generators[3 * SEMIGROUPS];
    static size_t offsets[SEMIGROUPS + 1];
    const char *const name = "frobenius_number";
    nsfact_options options;
    nsfact_value *value;
    size_t index;
    for (index = 0; index < COUNT(generators); index++)
        generators[index] = (int64_t)(2 * (index / 3) + 4 + index % 3);
    for (index = 0; index < COUNT(offsets); index++)
        offsets[index] = 3 * index;
    nsfact_options_init(&options, sizeof options);
    options.threads = 4;
    OK(nsfact_family(generators, offsets, SEMIGROUPS, &name, 1, &options, &value, NULL));
    for (index = 0; index < SEMIGROUPS; index++) {
        /* <a, a + 1, a + 2> has Frobenius number a^2 / 2 - 1 for even a. */
        int64_t a = generators[3 * index], frobenius;
        OK(nsfact_value_int64(nsfact_value_item(nsfact_value_item(value, index), 0), &frobenius, NULL));
        CHECK(frobenius == a * a / 2 - 1);
    }
    nsfact_value_free(value);
}

int main(void)
{
    nsfact_semigroup *s = semigroup_of(LARGE, COUNT(LARGE));
    pthread_t threads[16];
    size_t index;
    int status;
    pid_t child;
    for (index = 0; index < COUNT(threads); index++)
        CHECK(pthread_create(&threads[index], NULL, work, s) == 0);
    for (index = 0; index < COUNT(threads); index++)
        CHECK(pthread_join(threads[index], NULL) == 0);
    nsfact_semigroup_free(s);

    family_on_threads();
    child = fork();
    alarm(60);
    family_on_threads();
    CHECK(child == 0 || (waitpid(child, &status, 0) == child && status == 0));
    return 0;
}
