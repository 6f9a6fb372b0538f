"use strict";exports.id=38;exports.ids=[38,560,537];exports.modules={4038:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{exportPresets:()=>exportPresets,exportVisualStudio:()=>exportVisualStudio});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2953);var _host_digest_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4648);var _host_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
3285);var _host_project_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(891);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(7800);var _spec_options_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(
3665);var _spec_presets_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(1267);var _spec_values_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(5);var _toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(
2590);var _toolchain_tools_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(3724);var _output_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(6657);var _select_js__WEBPACK_IMPORTED_MODULE_13__=__webpack_require__(
3784);var _write_js__WEBPACK_IMPORTED_MODULE_14__=__webpack_require__(7537);const VENDOR="cmany/action";const HOOK_NAME="cmany-hook.cmake";function mayWrite(file){if(!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.
_N)(file,false))return true;const{vendor,...content}=(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.Vh)(file)??{};return vendor?.[VENDOR]?.checksum===(0,_host_digest_js__WEBPACK_IMPORTED_MODULE_3__.b)(
content)&&Object.keys(vendor).length===1}function writeExport(spec,names,content){const project=(0,_host_project_js__WEBPACK_IMPORTED_MODULE_5__.qS)(spec.options);const files=(spec.options["output-fil\
e"]??names).map(name=>node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(project,name));const file=files.find(mayWrite);if(!file)throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__.dz(`cmany \
did not write ${files.join(" or ")}, or it was edited since. Name another file with -o.`);if(JSON.stringify(content).includes(HOOK_NAME)){const[hook,copy]=[node_fs__WEBPACK_IMPORTED_MODULE_0___default().
readFileSync(_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__.ij,"utf8"),node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project,HOOK_NAME)];if((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__._N)(
copy,false)&&!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.yR)(copy)?.startsWith(hook.slice(0,40)))throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__.dz(`cmany did not write ${copy}. Move it awa\
y.`);(0,_write_js__WEBPACK_IMPORTED_MODULE_14__.emit)(spec,copy,hook)}(0,_write_js__WEBPACK_IMPORTED_MODULE_14__.emit)(spec,file,`${JSON.stringify({...content,vendor:{[VENDOR]:{checksum:(0,_host_digest_js__WEBPACK_IMPORTED_MODULE_3__.
b)(content)}}},null,2)}
`)}function portable(build,macro,escape){const project=(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.sq)(build.projectDir);const text=value=>value.split(`${project}/`).map(escape).join(`${macro}/`);const{
definitions,env}=(0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__.HF)(build,node_path__WEBPACK_IMPORTED_MODULE_1___default().join(build.projectDir,HOOK_NAME));const extra=build.options["cmake-args"]??
[];const variables=[...definitions,...extra.filter(arg=>/^-D.+=/.test(arg)).map(arg=>arg.slice(2))].map(definition=>{const[,name="",type,value=""]=_spec_values_js__WEBPACK_IMPORTED_MODULE_9__.TZ.exec(
definition)??[];return{name,type,value:text(value)}});if(build.options.deps)(0,_output_js__WEBPACK_IMPORTED_MODULE_12__.cc)("warning",`${build.name}: an export does not build --deps; run "cmany config\
ure" once for that.`);return{variables,environment:Object.fromEntries(Object.entries({...(0,_toolchain_tools_js__WEBPACK_IMPORTED_MODULE_11__.a)(build.options),...env}).map(([name,value])=>[name,text(
value)])),folder:tree=>text((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.sq)(`${tree}-ide`)),otherArgs:extra.filter(arg=>!/^-D.+=/.test(arg))}}function configurePreset(build){const{variables,environment,
folder,otherArgs}=portable(build,"${sourceDir}",text=>text.replace(/\$(?=\w*\{)/g,"${dollar}"));if(otherArgs.length>0)(0,_output_js__WEBPACK_IMPORTED_MODULE_12__.cc)("warning",`${build.name}: a preset\
 cannot hold ${otherArgs.join(" ")}.`);const values=variables.map(({name,type,value})=>[name,name==="CMAKE_INSTALL_PREFIX"?folder(build.installDir):type?{type,value}:value]);return{name:build.name,inherits:build.
preset?.name,generator:build.generator.name,architecture:build.generator.platform,toolset:build.generator.toolset,binaryDir:folder(build.buildDir),cacheVariables:Object.fromEntries(values),environment}}
async function exportPresets({spec}){const builds=await(0,_select_js__WEBPACK_IMPORTED_MODULE_13__.w)(spec,"export");const uses=builds.map(build=>({name:build.name,configurePreset:build.name,configuration:(0,
_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__.W1)(build)}));writeExport(spec,_spec_presets_js__WEBPACK_IMPORTED_MODULE_8__.OX,{version:3,configurePresets:builds.map(configurePreset),buildPresets:uses,
testPresets:uses.map(use=>({...use,output:{outputOnFailure:true}}))})}const PLATFORMS={x86:{suffix:"",tools:"x86"},x86_64:{suffix:" Win64",tools:"x64_x64"},arm:{suffix:" ARM",tools:"arm_x64"},arm64:{suffix:"\
 ARM64",tools:"arm64_x64"}};function studioConfiguration(build){const{variables,environment,folder,otherArgs}=portable(build,"${projectDir}",text=>text);const{generator,compiler,studio}=build;const platform=PLATFORMS[compiler.
target.architecture];const toolchain=(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.b6)(build.options,"toolchain")&&variables.find(({name})=>name==="CMAKE_TOOLCHAIN_FILE")?.value;const own=/^CMAKE_(INSTALL_PREFIX|BUILD_TYPE|CONFIGURATION_TYPES)$/;
return{name:build.name,generator:generator.name+(studio?platform?.suffix??"":""),configurationType:(0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__.W1)(build),inheritEnvironments:(0,_toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_10__.
vQ)(compiler)&&platform?[`${compiler.family==="msvc"?"msvc":"clang_cl"}_${platform.tools}`]:[],buildRoot:folder(build.buildDir),installRoot:folder(build.installDir),cmakeToolchain:toolchain,cmakeCommandArgs:[
...generator.toolset?["-T",generator.toolset]:[],...otherArgs].map(arg=>/\s/.test(arg)?`"${arg}"`:arg).join(" "),variables:variables.filter(({name})=>!own.test(name)).map(variable=>({...variable,type:variable.
type??"STRING"})),environments:[environment]}}async function exportVisualStudio({spec}){writeExport(spec,["CMakeSettings.json"],{configurations:(await(0,_select_js__WEBPACK_IMPORTED_MODULE_13__.w)(spec,
"export")).map(studioConfiguration)})}}),7537:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{createProject:()=>createProject,emit:()=>emit,init:()=>init,printConfig:()=>printConfig});var external_node_fs_=__webpack_require__(3024);var external_node_fs_default=__webpack_require__.n(external_node_fs_);
var external_node_path_=__webpack_require__(6760);var external_node_path_default=__webpack_require__.n(external_node_path_);var dist=__webpack_require__(8815);var host_files=__webpack_require__(3285);
var host_project=__webpack_require__(891);var config=__webpack_require__(5560);var errors=__webpack_require__(7800);var spec_options=__webpack_require__(3665);var tokens=__webpack_require__(1705);var values=__webpack_require__(
5);;const isPlain=text=>/^[\w@%+=:./^$*?|;-]+$/.test(text)&&!/:$/.test(text);const literal=text=>isPlain(text)?text:`""${(0,tokens.hD)(text)}`;function printValue(option,value){switch(spec_options.lw[option].
kind){case"variables":case"pairs":{const[name,content]=(0,values.T6)(value);return`${name}=${isPlain(content)?content:(0,tokens.hD)(content)}`}case"macros":{const escaped=(0,tokens.Th)(value,{source:option},
stretch=>stretch.replaceAll(",","\\,"));return isPlain(value)?value:(0,tokens.hD)(escaped)}case"patterns":return isPlain(value)?value:(0,tokens.hD)(value);case"link":if(isPlain(value))return value;return/^(LINKER:)?SHELL:/.
test(value)?(0,tokens.hD)(value):literal(value);default:return literal(value)}}function printValues(option,values2){if((0,spec_options.vX)(option))return isPlain(values2[0])||option==="run"?values2[0]:
(0,tokens.hD)(values2[0]);if(spec_options.lw[option].kind==="words"){const text=values2.map(literal).join(" ");return isPlain(text)?text:(0,tokens.hD)(text)}const list=values2.map(value=>printValue(option,
value)).join(",");const isGrouped=["names","patterns"].includes(spec_options.lw[option].kind)&&!isPlain(list);return isGrouped||!list?(0,tokens.hD)(list):list}function printOptions(values2,rules=[]){const given=Object.
entries(values2);return[...given,...rules.map(rule=>[rule.option,rule.values])].flatMap(([option,list])=>{const{short,kind,group,replaces}=spec_options.lw[option];const word=short?`-${short}`:`--${option}`;
if(kind==="switch")return[list[0]==="true"?word:`--${option}=false`];const separate=group==="flags"&&!replaces&&!(0,spec_options.vX)(option)&&kind!=="words";if(separate)return list.flatMap(value=>[word,
printValues(option,[value])]);return[word,printValues(option,list)]})}function printItem({value,flags,rules}){const words=printOptions(flags,rules);const name=/[,'"]/.test(value)?(0,tokens.hD)(value):
value;return words.length>0?`${name}: ${words.join(" ")}`:name}var output=__webpack_require__(6657);;function printConfig(spec,folder){const rebased=values2=>Object.fromEntries(Object.entries(values2).
map(([name,list])=>{const isRelative=spec_options.lw[name].kind==="path"&&!external_node_path_default().isAbsolute((0,host_files.kc)(list[0]));const inProject=(name==="toolchain"||name==="deps")&&!external_node_fs_default().
existsSync(list[0]);return[name,isRelative&&!inProject?[(0,host_files.sq)(external_node_path_default().relative(folder,list[0]))||"."]:list]}));const project={};const key=option=>option.replaceAll("-",
"_");for(const of of spec_options.v9){const items=spec.items[of].map(item=>printItem({...item,flags:rebased(item.flags)}));if(items.length>0)project[key((0,spec_options.Zp)(of))]=items}const options=rebased(
spec.options);for(const name of spec_options.IY){const values2=options[name];if(!values2||name==="project-dir"&&external_node_path_default().resolve(folder,values2[0])===folder)continue;const whole=(0,
spec_options.vX)(name)||spec_options.lw[name].kind==="words";project[key(name)]=whole?printValues(name,values2):values2.map(value=>printValues(name,[value]))}for(const{option,values:values2}of spec.rules)
project[key(option)]=[project[key(option)]??[],printValues(option,values2)].flat();const aliases=Object.keys(spec.aliases).length>0?spec.aliases:void 0;return(0,dist.As)({version:config.e,project,flag_aliases:aliases},
{lineWidth:0,aliasDuplicateObjects:false})}function emit(spec,file,content){if((0,spec_options.Mp)(spec.options,"dry-run"))return(0,output.yy)(`# ${file}
${content.trimEnd()}`);(0,host_files._h)(file,content);(0,output.yy)(`wrote ${external_node_path_default().relative(".",file)}`)}function createProject({spec}){const file=external_node_path_default().
resolve((0,host_project.qS)(spec.options),(0,spec_options.b6)(spec.options,"output-file")??host_project.n0[0]);if((0,host_files._N)(file,false))throw new errors.dz(`${file} exists, and is left as it i\
s. Name another file with -o, or delete it first.`);emit(spec,file,printConfig(spec,external_node_path_default().dirname(file)))}const STARTER=`# The builds of this project, for "cmany install" and fo\
r the workflow alike.
version: ${config.e}
project:
  systems: [linux, mac, windows]
  build_types: [Debug, Release]
  variants:
    - none
    - asan: -X asan -is linux -it Debug
`;function workflow(inputs){const job={uses:"cmany/action/.github/workflows/cmany.yml@v1",with:Object.keys(inputs).length>0?inputs:void 0};return(0,dist.As)({name:"Build",on:["push","pull_request"],permissions:{
contents:"read"},jobs:{cmany:job}})}function repositoryOf(folder){if(external_node_fs_default().existsSync(external_node_path_default().join(folder,".git")))return folder;return external_node_path_default().
dirname(folder)===folder?void 0:repositoryOf(external_node_path_default().dirname(folder))}function init({spec,settings}){const project=(0,host_project.qS)(spec.options);(0,host_project.LX)(project,"p\
roject-dir");const repository=repositoryOf(project)??project;const hasTests=/^\s*(enable_testing\s*\(|include\s*\(\s*CTest)/im.test(external_node_fs_default().readFileSync(external_node_path_default().
join(project,"CMakeLists.txt"),"utf8"));const inputs={...repository===project?{}:{"project-dir":(0,host_files.sq)(external_node_path_default().relative(repository,project))},...hasTests?{test:true}:{}};
const given=settings.some(({option})=>["items","rules","flags"].includes(spec_options.lw[option].group));const config2=host_project.n0.map(name=>external_node_path_default().join(project,name));const files=[
[config2.find(file=>(0,host_files._N)(file,false))??config2[0],given?printConfig(spec,project):STARTER],[external_node_path_default().join(repository,".github","workflows","cmany.yml"),workflow(inputs)]];
for(const[file,content]of files){if((0,host_files._N)(file,false))(0,output.cc)("note",`kept ${external_node_path_default().relative(".",file)}, which exists.`);else emit(spec,file,content)}}}),2953:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{G8:()=>configureCommand,HF:()=>configuration,I$:()=>junitFileOf,Je:()=>installCommand,L_:()=>userCommand,Oe:()=>buildCommand,PV:()=>ownFile,W1:()=>configOf,cr:()=>packageCommand,
ed:()=>testCommand,gY:()=>depsPrefixOf,ij:()=>HOOK_SOURCE});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _host_environment_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4743);var _host_files_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(3285);var _host_package_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
8638);var _host_process_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(3933);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(7800);var _spec_options_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(
3665);var _spec_values_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(5);var _toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(2171);var _toolchain_tools_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(
3724);var _flag_variables_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(6653);const HOOK_SOURCE=(0,_host_package_js__WEBPACK_IMPORTED_MODULE_3__.k)("hook.cmake");const ownFile=(build,...parts)=>node_path__WEBPACK_IMPORTED_MODULE_0___default().
join(build.buildDir,_host_files_js__WEBPACK_IMPORTED_MODULE_2__.w5,...parts);const configOf=build=>build.planned.items.build_type.name;function depsPrefixOf(build){if(!build.options.deps)return void 0;
const root=(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__.b6)(build.options,"deps-prefix");return root?node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__.
kc)(root),build.name):ownFile(build,"deps","install")}function launcherOf(build){const name=(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__.b6)(build.options,"launcher")??"none";if(name==="none")return void 0;
const launcher=(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__.K7)(name,build.environment);if(!launcher)throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__.dz(`the launcher ${name} was not fou\
nd. Install it (setup: true does), or leave it out.`);return launcher}function command(build,tool,args,env={}){const credentials=(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__.b6)(build.options,"lau\
ncher")==="sccache"?(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__.nS)(build.environment):{};const base=(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__.PR)([build.environment,credentials]);
return{tool,args,base,env:{...(0,_toolchain_tools_js__WEBPACK_IMPORTED_MODULE_9__.a)(build.options),...env}}}function toolVariables(build){const{compiler,namesCompiler}=build;const launcher=launcherOf(
build);return{CMAKE_C_COMPILER:namesCompiler?compiler.c:void 0,CMAKE_CXX_COMPILER:namesCompiler?compiler.cxx:void 0,CMAKE_LINKER:compiler.family==="msvc"&&compiler.cxx?(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__.
K7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(compiler.cxx),"link"),{}):void 0,CMAKE_C_COMPILER_LAUNCHER:launcher,CMAKE_CXX_COMPILER_LAUNCHER:launcher,
CMANY_DEPS_PREFIX:depsPrefixOf(build)}}function configuration(build,hook=ownFile(build,"hook.cmake")){const{generator,preset,toolchain,options}=build;const{env,variables:forFlags}=(0,_flag_variables_js__WEBPACK_IMPORTED_MODULE_10__.
Yb)(build);const inherited=name=>(0,_spec_values_js__WEBPACK_IMPORTED_MODULE_7__.SD)([...preset?.variables??[],...options["cmake-vars"]??[]],name);const paths=values=>Object.entries(values).flatMap(([
name,value])=>value?[`${name}=${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__.sq)(value)}`]:[]);const hooked=[...paths(toolVariables(build)),...forFlags];const prefix=depsPrefixOf(build);const last=paths(
{CMAKE_TOOLCHAIN_FILE:toolchain?.file,CMAKE_PREFIX_PATH:prefix&&[prefix,inherited("CMAKE_PREFIX_PATH")].filter(Boolean).join(";"),CMAKE_PROJECT_INCLUDE:hooked.length>0?hook:void 0,CMANY_PROJECT_INCLUDE:hooked.
length>0?inherited("CMAKE_PROJECT_INCLUDE"):void 0});const taken=name=>_flag_variables_js__WEBPACK_IMPORTED_MODULE_10__.b7.includes(name)||(0,_spec_values_js__WEBPACK_IMPORTED_MODULE_7__.SD)(last,name)!==
void 0;const definitions=[`${(0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__.Wg)(generator.name)?"CMAKE_CONFIGURATION_TYPES":"CMAKE_BUILD_TYPE"}=${configOf(build)}`,`CMAKE_INSTALL_PREFIX=${(0,
_host_files_js__WEBPACK_IMPORTED_MODULE_2__.sq)(build.installDir)}`,...(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__.Mp)(options,"export-compile")?["CMAKE_EXPORT_COMPILE_COMMANDS=ON"]:[],...build.target.
variables,...hooked,...build.variables.filter(({name})=>!taken(name)).map(({name,type,value})=>`${name}:${type}=${value}`),...last];return{definitions,env}}function configureCommand({build,cmake}){const{
generator,preset,options}=build;const{definitions,env}=configuration(build);const option=(name,value)=>value?[name,value]:[];const args=[...["-S",build.projectDir,"-B",build.buildDir].map(_host_files_js__WEBPACK_IMPORTED_MODULE_2__.
sq),...option("--preset",preset?.name),...option("-G",generator.name),...option("-A",generator.platform),...option("-T",generator.toolset),...definitions.map(definition=>`-D${definition}`),...options["\
cmake-args"]??[]];return command(build,cmake.path,args,env)}const configArguments=(build,option="--config")=>(0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__.Wg)(build.generator.name)?[option,
configOf(build)]:[];function buildCommand({build,cmake,parallel},targets=build.options.targets??[]){const args=["--build",build.buildDir,...configArguments(build),"--parallel",String(parallel)];if(targets.
length>0)args.push("--target",...targets);if((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__.Mp)(build.options,"verbose"))args.push("--verbose");return command(build,cmake.path,args)}function installCommand({
build,cmake}){return command(build,cmake.path,["--install",build.buildDir,...configArguments(build),"--prefix",build.installDir])}const junitFileOf=({build,cmake})=>(0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__.
jZ)(cmake,"3.21")?ownFile(build,"junit.xml"):void 0;function testCommand(job){const{build,cmake,parallel}=job;const junit=junitFileOf(job);const args=["-C",configOf(build),"--parallel",String(parallel),
"--output-on-failure"];if(junit)args.push("--output-junit",junit);args.push(...build.options["ctest-args"]??[]);return{...command(build,(0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__.jb)(cmake,
"ctest",build.environment),args),cwd:build.buildDir}}function packageCommand({build,cmake}){const generators=(build.options.package??[]).map(name=>/^(tgz|txz|tbz2|zip|deb|rpm)$/.test(name)?name.toUpperCase():
name);const args=["-G",generators.join(";"),"-C",configOf(build),"-B",(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__.sq)(ownFile(build,"packages"))];return{...command(build,(0,_toolchain_cmake_tool_js__WEBPACK_IMPORTED_MODULE_8__.
jb)(cmake,"cpack",build.environment),args),cwd:build.buildDir}}function userCommand(build,words,cwd){const{items}=build.planned;const[first="",...rest]=words;const program=/[/\\]/.test(first)?node_path__WEBPACK_IMPORTED_MODULE_0___default().
resolve(cwd,first):(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__.K7)(first,build.environment)??first;const{tool,args,verbatim}=rest.length>0?{tool:program,args:rest,verbatim:false}:(0,_host_process_js__WEBPACK_IMPORTED_MODULE_4__.
wp)(first);const names={CMANY_NAME:build.planned.name,CMANY_FULL_NAME:build.name,CMANY_BUILD_TYPE:items.build_type.name,CMANY_VARIANT:items.variant.name,CMANY_PROJECT_DIR:build.projectDir,CMANY_BUILD_DIR:build.
buildDir,CMANY_INSTALL_DIR:build.installDir};return{...command(build,tool,args,names),cwd,verbatim}}}),6653:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{Yb:()=>flagVariables,b7:()=>FLAG_VARIABLES});var _host_environment_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4743);var _spec_tokens_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
1705);var _spec_values_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(5);var _toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2590);const FLAG_VARIABLES=["CMAKE_C_FLAGS","C\
MAKE_CXX_FLAGS","CMAKE_LINKER_FLAGS"];const CONTESTED=/^(-O\w*|-g(\d|gdb\d?)?|[-/]UNDEBUG|\/(O\w+|Z[i7I]|EH[\w-]+|GR-?|W\d|Wall|M[TD]d?))$/;function quoteFlag(flag,windows=_host_environment_js__WEBPACK_IMPORTED_MODULE_0__.
M4){if(!windows)return(0,_spec_tokens_js__WEBPACK_IMPORTED_MODULE_1__.ZL)(flag).replaceAll("$","$$$$");return/[\s"&|<>^]/.test(flag)?`"${flag.replace(/(\\*)("|$)/g,(_,slashes,quote)=>slashes+slashes+(quote&&
'\\"'))}"`:flag}function encodeList(items){const encode=item=>item.replace(/[%;[\]\\]|^'|['\s]$/g,each=>/['\s]/.test(each)?`$<1:${each}>`:encodeURIComponent(each));return items.map(encode).join(";")}function literalOption(option){
return option.replaceAll("$<",()=>"$<1:$><")}const isPlainMacro=macro=>/^[\w=.+:/@,-]+$/.test(macro);function flagVariables(build){const own=name=>build.variables.find(variable=>variable.name===name)?.
value;const buildType=build.planned.items.build_type.name;const env={};const variables=[];const compileOptions=build.defines.filter(macro=>!isPlainMacro(macro)).map(macro=>literalOption(`-D${macro}`));
for(const[language,name,given]of[["C","CFLAGS",build.cflags],["CXX","CXXFLAGS",build.cxxflags]]){const flags=given.map(flag=>flag==="/MT"&&buildType==="Debug"?"/MTd":flag);const words=[...build.target.
flags,...build.defines.filter(isPlainMacro).map(macro=>`-D${macro}`),...flags];const ours=[own(`CMAKE_${language}_FLAGS`)?.trim(),...words.map(word=>quoteFlag(word))].filter(Boolean).join(" ");if(!ours)
continue;env[name]=[(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_0__.TE)(build.environment,name),ours].filter(Boolean).join(" ");variables.push(`CMANY_${language}_FLAGS=${ours}`);const preset=(0,_spec_values_js__WEBPACK_IMPORTED_MODULE_2__.
SD)(build.preset?.variables,`CMAKE_${language}_FLAGS`);if(preset!==void 0)variables.push(`CMAKE_${language}_FLAGS=${preset} ${ours}`);else if(build.preset?.environment[name]!==void 0)variables.push(`C\
MAKE_${language}_FLAGS=${env[name]}`);const late=flags.filter((flag,at)=>CONTESTED.test(flag)&&!flags[at-1]?.startsWith("-X"));if(late.length>0)compileOptions.push(`$<$<COMPILE_LANGUAGE:${language}>:S\
HELL:${late.join(" ")}>`)}if((0,_toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_3__.vQ)(build.compiler)&&[...build.cflags,...build.cxxflags].includes("/MT")){variables.push("CMAKE_MSVC_RUNTIME_LIBRARY\
=MultiThreaded$<$<CONFIG:Debug>:Debug>")}const linkerFlags=own("CMAKE_LINKER_FLAGS");const withDollar=build.ldflags.filter(option=>/^(-|LINKER:(?!SHELL:)).*\$(?!<)/.test(option));if(withDollar.length>
0){const quoted=withDollar.map(option=>(0,_spec_tokens_js__WEBPACK_IMPORTED_MODULE_1__.ZL)(option.replace(/^LINKER:/,"-Wl,")));env.LDFLAGS=[(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_0__.TE)(build.
environment,"LDFLAGS"),...quoted].filter(Boolean).join(" ")}const linkOptions=build.ldflags.filter(option=>!withDollar.includes(option));const lists={CMANY_COMPILE_OPTIONS:compileOptions,CMANY_LINK_OPTIONS:[
...linkerFlags?[`SHELL:${linkerFlags}`]:[],...linkOptions],CMANY_LINK_FEATURES:build.linkFeatures};for(const[name,items]of Object.entries(lists))if(items.length>0)variables.push(`${name}=${encodeList(
items)}`);return{env,variables}}}),4648:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{b:()=>digest});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
7598);var node_crypto__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);function digest(...values){return(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.
createHash)("sha256").update(JSON.stringify(values)).digest("hex").slice(0,24)}}),5560:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{e:()=>CONFIG_VERSION,parseConfig:()=>parseConfig});var aliases=__webpack_require__(2272);var errors=__webpack_require__(7800);var items=__webpack_require__(2147);var options=__webpack_require__(3665);
var spec_tokens=__webpack_require__(1705);var values=__webpack_require__(5);var dist=__webpack_require__(8815);var limits=__webpack_require__(9043);;const MAX_DEPTH=30;const SLIPS=[[/\u00a0/,"The line\
 holds a no-break space; type a plain one instead."],[/^\s*```/,"Remove Markdown's ``` lines."]];function yaml_tree_parseTree(text,origin){const lineCounter=new dist.HN;const document=(0,dist.Tp)(text,
{schema:"failsafe",lineCounter,uniqueKeys:false,prettyErrors:false});const at=(offset=0)=>({...origin,line:lineCounter.linePos(offset).line});const[error]=document.errors;if(error){const place=at(error.
pos[0]);const line=text.split("\n")[place.line-1]??"";const fix=SLIPS.find(([slip])=>slip.test(line))?.[1]??'Check the indentation, and put quotes around text that starts with @ or holds ": ".';throw new errors.
dz(`this is not valid YAML (${error.message}). ${fix}`,place)}const anchors=new Map;const targets=new Map;(0,dist.YR)(document,{Node(_,node){if((0,dist.Vj)(node))targets.set(node,anchors.get(node.source));else if(node.
anchor)anchors.set(node.anchor,node)}});let nodes=0;function convert(node,depth,outer){if(++nodes>limits.b.yamlNodes||depth>MAX_DEPTH){const limit=`${limits.b.yamlNodes} values or ${MAX_DEPTH} levels`;
throw new errors.dz(`this expands to more than ${limit}. Remove anchors that repeat one another.`,outer)}if((0,dist.Vj)(node)){const target=targets.get(node);if(target)return convert(target,depth+1,outer);
throw new errors.dz(`there is no anchor &${node.source}. Put quotes around text that starts with *.`,outer)}if(!(0,dist.oP)(node)&&!(0,dist.jh)(node)){return(0,dist.jn)(node)?{text:String(node.value),
place:at(node.range?.[0])}:{text:"",place:outer}}const place=at(node.range?.[0]);if((0,dist.oP)(node))return{list:node.items.map(each=>convert(each,depth+1,place)),place};const entries=node.items.map(
pair=>{const key=convert(pair.key,depth+1,place);if(!("text"in key))throw new errors.dz("a key must be plain text.",key.place);return{key:key.text,value:convert(pair.value,depth+1,key.place),place:key.
place}});return{entries:applyMerges(entries),place}}return convert(document.contents,0,at())}function applyMerges(entries){const own=new Map;for(const entry of entries.filter(({key})=>key!=="<<")){if(own.
has(entry.key))throw new errors.dz(`"${entry.key}" appears twice. Keep one.`,entry.place);own.set(entry.key,entry)}const merged=entries.filter(({key})=>key==="<<").flatMap(({value})=>"list"in value?value.
list:[value]).flatMap(tree=>"entries"in tree?tree.entries:[]);return[...merged.filter(({key})=>!own.has(key)),...own.values()]};const CONFIG_VERSION=1;const isEmpty=tree=>"text"in tree&&["","~","null"].
includes(tree.text);function entriesOf(tree,what){if("entries"in tree)return tree.entries;if(isEmpty(tree))return[];throw new errors.dz(`${what} must be a mapping, with "key: value" on each line.`,tree.
place)}function textOf(tree){if("text"in tree)return tree.text;throw new errors.dz("expected one value here, not a list or a mapping. If it is text, put quotes around it.",tree.place)}function optionOf({
key,place},among){const option=(0,options.is)(key,among);if(option)return option;const keys=among.map(name=>name.replaceAll("-","_"));throw new errors.dz(`"${key}" is not a key here.${(0,errors.ZA)(key,
keys)}`,place)}function partsOf(tree,place){if(isEmpty(tree))return[];if("text"in tree)return(0,items.i)(tree.text,{...place,text:`${place.text}: ${tree.text}`});if("list"in tree)return tree.list.flatMap(
each=>partsOf(each,place));return tree.entries.flatMap(entry=>settingsOf(optionOf(entry,options.ZV),entry.value))}function spaceSeparated(option,line,place){const shape={"cmake-vars":/^[A-Za-z_][\w:]*=.*[^,]$/,
defines:/^[A-Za-z_]\w*(=.*[^,])?$/}[option];const tokens=shape?(0,spec_tokens.aL)(line,{...place,text:line}).map(token=>token.text):[];return tokens.length>1&&tokens.every(token=>shape?.test(token))?tokens:
[line]}function settingsOf(option,tree){if(isEmpty(tree))return[];const{kind}=options.lw[option];const setting=(text,place)=>({option,text,place:{...place,text}});if((0,options.vX)(option))return[setting(
textOf(tree),tree.place)];if("text"in tree){const lines=tree.text.split("\n").filter(line=>!/^\s*(#|$)/.test(line));return lines.flatMap(line=>spaceSeparated(option,line,tree.place)).map(text=>setting(
text,tree.place))}if("list"in tree){const plain=tree.list.every(each=>"text"in each);if(plain&&options.lw[option].replaces)return[setting(tree.list.map(textOf).join(","),tree.place)];return tree.list.
flatMap(each=>settingsOf(option,each))}return tree.entries.map(({key,value,place})=>{if(kind==="items")return{...setting(key,place),parts:partsOf(value,{...place,text:key})};if(kind==="variables"||kind===
"pairs")return setting(`${key}=${(0,spec_tokens.hD)(textOf(value))}`,place);if(kind==="macros")return setting(isEmpty(value)?key:`${key}=${textOf(value)}`,place);throw new errors.dz(`${option} takes a\
 list, not a mapping. If this is text, put quotes around it.`,place)})}const COMPILER_KEYS={...Object.fromEntries(aliases.OH.map(name=>[name,name])),"g++":"gcc","clang++":"clang",icc:"intel",vs:"msvc"};
function flagsOf(tree){return settingsOf("cxxflags",tree).flatMap(({text,place})=>(0,values.N$)("cxxflags",text,place))}function aliasOf({key:name,value}){if(!("entries"in value))return{gnu:flagsOf(value),
msvc:flagsOf(value)};const alias={};for(const{key,value:flags,place}of value.entries){if(/^desc(ription)?$/i.test(key))continue;for(const compiler of key.toLowerCase().split(/\s*,\s*/)){const known=Object.
keys(COMPILER_KEYS);if(!known.includes(compiler)){throw new errors.dz(`"${compiler}" in alias ${name} is not a compiler.${(0,errors.ZA)(compiler,known)}`,place)}alias[COMPILER_KEYS[compiler]]=flagsOf(
flags)}}return alias}function parseConfig(text,origin){let settings=[];let aliases2={};for(const{key,value,place}of entriesOf(yaml_tree_parseTree(text,origin),"the file")){const section=key.toLowerCase().
replaceAll("-","_");if(section==="project"){const given=entriesOf(value,key).flatMap(entry=>settingsOf(optionOf(entry,options.IY),entry.value));settings=settings.concat(given)}else if(section==="flag_\
aliases"){aliases2={...aliases2,...Object.fromEntries(entriesOf(value,key).map(each=>[each.key,aliasOf(each)]))}}else if(section==="version"){if(textOf(value)===String(CONFIG_VERSION))continue;throw new errors.
dz(`this release reads version ${CONFIG_VERSION} of the file. Update cmany.`,place)}else if(!section.startsWith("x_")){const sections=["project","flag_aliases","version"];const fix=(0,options.is)(key,
options.IY)?' Indent it under "project:".':(0,errors.ZA)(key,sections);throw new errors.dz(`"${key}" is not a top-level key.${fix}`,place)}}return{settings,aliases:aliases2}}function parseList(option,text){
const lines=text.split(/\r?\n/);if(!lines.every(line=>/^\s*(#|$|-\s[^{]*$)/.test(line))){return settingsOf(option,parseTree(text,{source:option}))}return lines.flatMap((line,at)=>{const content=/^\s*-\s+(.*\S)/.
exec(line)?.[1];return content?[{option,text:content,place:{source:option,line:at+1,text:content}}]:[]})}})};;
