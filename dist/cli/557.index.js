"use strict";
exports.id = 557;
exports.ids = [557];
exports.modules = {

/***/ 9557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeBuild: () => (/* binding */ describeBuild),
  plan: () => (/* binding */ plan),
  showBuilds: () => (/* binding */ showBuilds),
  showField: () => (/* binding */ showField)
});

// EXTERNAL MODULE: ./src/host/project.ts
var project = __webpack_require__(891);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/limits.ts
var limits = __webpack_require__(9043);
// EXTERNAL MODULE: ./src/spec/names.ts
var names = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/plan/combine.ts + 1 modules
var combine = __webpack_require__(2613);
// EXTERNAL MODULE: ./src/plan/entry.ts
var plan_entry = __webpack_require__(6403);
// EXTERNAL MODULE: ./src/plan/rules.ts
var rules = __webpack_require__(1324);
// EXTERNAL MODULE: ./src/plan/runners.ts
var runners = __webpack_require__(4740);
;// CONCATENATED MODULE: ./src/plan/matrix.ts








/** Shares at most `most` jobs among the groups, so that the longest job is as short as it can be. */
function pack(builds, most) {
    if (builds.length <= most)
        return builds.map((build) => [build]);
    const byMachine = new Map();
    for (const build of builds) {
        const machine = JSON.stringify([build.runner, build.container]);
        if (!byMachine.has(machine))
            byMachine.set(machine, []);
        byMachine.get(machine).push(build);
    }
    const groups = [...byMachine.values()].map((members) => ({ members, jobs: 1 }));
    if (groups.length > most) {
        const cause = `the builds need ${groups.length} different runners or containers`;
        throw new errors/* InputError */.dz(`${cause}, so they cannot fit ${most}. Raise it to ${groups.length}.`, {
            source: 'max-jobs',
        });
    }
    const load = ({ members, jobs }) => members.length / jobs;
    for (let spare = most - groups.length; spare > 0; spare--) {
        groups.reduce((busiest, group) => (load(group) > load(busiest) ? group : busiest)).jobs++;
    }
    return groups.flatMap(({ members, jobs }) => {
        const start = (job) => Math.ceil((job * members.length) / jobs);
        return Array.from({ length: jobs }, (_, job) => members.slice(start(job), start(job + 1)));
    });
}
function entryOf(job, spec) {
    const combinations = job.map((build) => build.combination);
    const { combination, runner, container } = job[0];
    const namesIn = (of) => [...new Set(combinations.map(({ items }) => items[of].name))].join(',');
    const entry = {
        name: job.length > 1 ? `${combination.name} +${job.length - 1}` : combination.name,
        runner: runner.length > 1 ? runner : runner[0],
        ...Object.fromEntries(options/* ITEM_CLASSES */.v9.map((of) => [of, namesIn(of)])),
        container,
        cmany: (0,plan_entry/* storeBuilds */.J3)({ options: spec.options, aliases: spec.aliases, combinations }),
    };
    const onWindows = (0,names/* canonical */.$N)('system', combination.items.system.name) === 'windows' || /windows/i.test(runner.join());
    const limit = limits/* LIMITS */.b.entryCharacters[onWindows ? 'windows' : 'other'];
    const size = JSON.stringify(entry, null, 2).length; // as toJSON() lays it out
    if (size <= limit)
        return entry;
    const fix = 'Move long flags into a toolchain file or a preset, or raise max-jobs.';
    throw new errors/* InputError */.dz(`the entry of ${entry.name} has ${size} characters, and its job can take ${limit}. ${fix}`);
}
/** Expands a spec into the matrix of a workflow. It runs no compiler and no CMake. */
function planMatrix(spec, presets) {
    const combinations = (0,combine/* combine */.kg)(spec, { system: 'linux', architecture: runners/* defaultArchitecture */.f, presets });
    const selection = (0,rules/* applyRules */.IU)(spec, combinations.map((combination) => ({ combination })));
    const name = (0,options/* textOf */.b6)(spec.options, 'name');
    if (name)
        selection.kept = (0,rules/* pickByName */.uT)(selection, name);
    (0,rules/* refuseEmpty */.Ot)(selection, spec.options);
    const kept = (0,rules/* uniqueNames */.uZ)(selection.kept.map(({ combination }) => combination), (combination) => combination.name, (combination) => [options/* ITEM_CLASSES */.v9.map((of) => combination.items[of].value), (0,combine/* itemFlags */.nX)(combination)]);
    const maxJobs = (0,options/* numberOf */.rl)(spec.options, 'max-jobs');
    if (maxJobs === undefined && kept.length > limits/* LIMITS */.b.jobs) {
        const cause = `the items make ${kept.length} builds, and a matrix holds ${limits/* LIMITS */.b.jobs} jobs`;
        throw new errors/* InputError */.dz(`${cause}. Set max-jobs to put several builds in a job, or drop some with rules.`);
    }
    const tooLarge = new errors/* InputError */.dz(`the matrix has more than the ${limits/* LIMITS */.b.outputCharacters} characters that a job's outputs hold. ` +
        'Plan fewer builds, or move long flags into a toolchain file or a preset.');
    if (kept.reduce((sum, combination) => sum + combination.name.length, 0) > limits/* LIMITS */.b.outputCharacters)
        throw tooLarge;
    const builds = kept.map((combination) => {
        const flags = (0,options/* mergeValues */.D3)(spec.options, (0,combine/* itemFlags */.nX)(combination));
        return { combination, runner: (0,runners/* pickRunner */.q)(combination, flags), container: (0,options/* textOf */.b6)(flags, 'container') };
    });
    const jobs = pack(builds, Math.min(maxJobs ?? limits/* LIMITS */.b.jobs, limits/* LIMITS */.b.jobs));
    const matrix = { include: jobs.map((job) => entryOf(job, spec)) };
    if (JSON.stringify([matrix, kept.map((each) => each.name)]).length > limits/* LIMITS */.b.outputCharacters)
        throw tooLarge;
    return { matrix, builds, dropped: selection.dropped, warnings: selection.warnings };
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/select.ts
var cli_select = __webpack_require__(3784);
;// CONCATENATED MODULE: ./src/cli/show.ts





function plan({ spec }) {
    const { matrix, dropped, warnings } = planMatrix(spec, (0,project/* presetsOf */._N)((0,project/* projectDirOf */.qS)(spec.options)));
    (0,cli_select/* explain */.W)(spec, warnings, dropped);
    // One line, as `$GITHUB_OUTPUT` takes it, unless a person is reading.
    (0,output/* print */.yy)(JSON.stringify(matrix, null, process.stdout.isTTY ? 2 : undefined));
}
/** The public JSON form of a build. */
function describeBuild(build) {
    const { items } = build.planned;
    return {
        name: build.name,
        planned_name: build.planned.name,
        system: items.system.name,
        architecture: items.architecture.name,
        compiler: build.compiler.name,
        build_type: items.build_type.name,
        variant: items.variant.name,
        generator: build.generator.name,
        toolchain: build.toolchain?.file ?? null,
        cmake_vars: Object.fromEntries(build.variables.map(({ name, value }) => [name, value])),
        defines: build.defines,
        cflags: [...build.target.flags, ...build.cflags],
        cxxflags: [...build.target.flags, ...build.cxxflags],
        ldflags: build.ldflags,
        build_dir: build.buildDir,
        install_dir: build.installDir,
    };
}
function details(build) {
    const { name, cmake_vars, ...rest } = describeBuild(build);
    const fields = { ...rest, cmake_vars: Object.entries(cmake_vars).map((pair) => pair.join('=')) };
    const lines = Object.entries(fields).map(([field, value]) => [field, [value].flat().join(' ')]);
    return [name, ...lines.flatMap(([field, value]) => (value ? [`  ${field}: ${value}`] : []))];
}
async function showBuilds({ spec }) {
    const builds = await (0,cli_select/* selectBuilds */.w)(spec);
    if ((0,options/* isOn */.Mp)(spec.options, 'json'))
        return (0,output/* printJson */.Q2)(builds.map(describeBuild));
    (0,output/* print */.yy)(builds.flatMap((build) => ((0,options/* isOn */.Mp)(spec.options, 'verbose') ? details(build) : [build.name])).join('\n'));
}
async function showField({ spec }, field) {
    const values = (await (0,cli_select/* selectBuilds */.w)(spec)).map((build) => build[field]);
    if ((0,options/* isOn */.Mp)(spec.options, 'json'))
        (0,output/* printJson */.Q2)(values);
    else
        (0,output/* print */.yy)(values.join('\n'));
}


/***/ }),

/***/ 6403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J3: () => (/* binding */ storeBuilds),
/* harmony export */   QF: () => (/* binding */ loadBuilds)
/* harmony export */ });
/* unused harmony exports ENTRY_VERSION, readEntry */
/* harmony import */ var _spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2272);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7800);
/* harmony import */ var _spec_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9043);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9891);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3665);
/* harmony import */ var _spec_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5);
/* harmony import */ var _combine_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2613);







const ENTRY_VERSION = 1;
const STORED_OPTIONS = (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsIn */ .Im)('flags', 'project', 'action');
const unlessEmpty = (value) => (Object.keys(value).length > 0 ? value : undefined);
function storeBuilds({ options, aliases, combinations }) {
    const builds = combinations.map((combination) => {
        const { items, implied } = combination;
        return {
            ...Object.fromEntries(_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .ITEM_CLASSES */ .v9.map((of) => [of, items[of].name])),
            compiler_value: items.compiler.value === items.compiler.name ? undefined : items.compiler.value,
            implied: unlessEmpty(implied.filter((of) => of !== 'variant')),
            flags: unlessEmpty((0,_combine_js__WEBPACK_IMPORTED_MODULE_6__/* .itemFlags */ .nX)(combination)),
        };
    });
    const used = [options, ...builds.map((build) => build.flags)].flatMap((flags) => [flags?.cflags, flags?.cxxflags].flat());
    return {
        version: ENTRY_VERSION,
        options: unlessEmpty((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .pickValues */ .ME)(options, STORED_OPTIONS)),
        aliases: unlessEmpty(Object.fromEntries(Object.entries(aliases).filter(([name]) => used.includes(name)))),
        builds,
    };
}
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isTexts = (value) => Array.isArray(value) && value.every((each) => typeof each === 'string' && !each.includes('\0'));
/** Checks and reads what `storeBuilds` wrote. Nothing in it is trusted: its names become folders. */
function loadBuilds(stored, source) {
    const damaged = (what) => {
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`the description of the builds is damaged (${what}). Use it just as cmany wrote it.`, { source });
    };
    const record = (value, what) => (isRecord(value) ? value : damaged(what));
    function valuesOf(value, among) {
        const values = record(value ?? {}, 'options');
        for (const [key, list] of Object.entries(values)) {
            const option = among.find((name) => name === key) ?? damaged(`unknown option "${key}"`);
            const { kind, choices } = _spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw[option];
            if (!isTexts(list) || ((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .isSingle */ .vX)(option) && (list.length !== 1 || !list[0])))
                damaged(option);
            if ((kind === 'variables' || kind === 'pairs') && !list.every((each) => _spec_values_js__WEBPACK_IMPORTED_MODULE_5__/* .VARIABLE */ .TZ.test(each)))
                damaged(option);
            if (choices || kind === 'number' || kind === 'switch')
                values[key] = (0,_spec_values_js__WEBPACK_IMPORTED_MODULE_5__/* .readValues */ .N$)(option, list[0], { source });
        }
        return values;
    }
    function combinationOf(value) {
        const build = record(value, 'builds');
        const itemOf = (of) => {
            const name = build[of];
            return typeof name === 'string' && (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isSafeName */ .TE)(name) && name.length <= _spec_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.nameLength
                ? (0,_combine_js__WEBPACK_IMPORTED_MODULE_6__/* .bareItem */ .YC)(name)
                : damaged(of);
        };
        const items = Object.fromEntries(_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .ITEM_CLASSES */ .v9.map((of) => [of, itemOf(of)]));
        const compiler = [build.compiler_value ?? items.compiler.name];
        items.compiler.value = isTexts(compiler) ? compiler[0] : damaged('compiler_value');
        items.variant.flags = valuesOf(build.flags, (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsIn */ .Im)('flags'));
        const implied = build.implied ?? [];
        if (!isTexts(implied))
            damaged('implied');
        return { name: (0,_combine_js__WEBPACK_IMPORTED_MODULE_6__/* .buildName */ .AL)(items), items, implied: _spec_options_js__WEBPACK_IMPORTED_MODULE_4__/* .ITEM_CLASSES */ .v9.filter((of) => implied.includes(of)) };
    }
    const { version, options, aliases = {}, builds } = record(stored, 'not an object');
    if (typeof version === 'number' && version > ENTRY_VERSION) {
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`a newer release wrote this (format ${version}). Use the same release everywhere.`, {
            source,
        });
    }
    if (version !== ENTRY_VERSION)
        damaged('version');
    if (!Array.isArray(builds) || builds.length === 0)
        damaged('builds');
    for (const alias of Object.values(record(aliases, 'aliases'))) {
        const isKnown = (compiler) => _spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__/* .ALIAS_COMPILERS */ .OH.some((each) => each === compiler);
        if (!Object.entries(record(alias, 'aliases')).every(([key, flags]) => isKnown(key) && isTexts(flags)))
            damaged('aliases');
    }
    return {
        options: valuesOf(options, STORED_OPTIONS),
        aliases: aliases,
        combinations: builds.map(combinationOf),
    };
}
/** Reads the `matrix` input. A matrix without the key `cmany` is somebody else's, and gives undefined. */
function readEntry(text) {
    let entry;
    try {
        entry = JSON.parse(text || 'null');
    }
    catch {
        throw new InputError('this is not JSON. Leave the input out, or pass ${{ toJSON(matrix) }}.', {
            source: 'matrix',
            text,
        });
    }
    return isRecord(entry) && 'cmany' in entry ? loadBuilds(entry.cmany, 'matrix') : undefined;
}


/***/ })

};
;