<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>RCD_AddLoad</name>
    <message>
      <source>Add a load…</source>
      <translation>Додати навантаження…</translation>
    </message>
    <message>
      <source>Put an area, line or point load, a wall, snow or wind on the selected members or slabs</source>
      <translation>Прикласти до вибраних елементів чи плит розподілене, лінійне або зосереджене навантаження, стіну, сніг чи вітер</translation>
    </message>
  </context>
  <context>
    <name>RCD_AdjustFrame</name>
    <message>
      <source>Give the selected members a support or a hinge, join two solids, or say what a solid is</source>
      <translation>Задати вибраним елементам опору чи шарнір, з’єднати два тіла або вказати, чим є тіло</translation>
    </message>
    <message>
      <source>Support, hinge or joint…</source>
      <translation>Опора, шарнір або вузол…</translation>
    </message>
  </context>
  <context>
    <name>RCD_Analyse</name>
    <message>
      <source>Analyse</source>
      <translation>Розрахувати</translation>
    </message>
    <message>
      <source>Find the forces in the frame, and draw them over the model</source>
      <translation>Знайти зусилля в каркасі й показати їх поверх моделі</translation>
    </message>
  </context>
  <context>
    <name>RCD_BuildingLoads</name>
    <message>
      <source>Building loads…</source>
      <translation>Навантаження на будівлю…</translation>
    </message>
    <message>
      <source>Give a typical building its floor loads, snow and wind in one step</source>
      <translation>Задати типовій будівлі навантаження на перекриття, сніг і вітер за один крок</translation>
    </message>
  </context>
  <context>
    <name>RCD_Check</name>
    <message>
      <source>Check…</source>
      <translation>Перевірити…</translation>
    </message>
    <message>
      <source>Give the selected columns, beams or sections their materials, bars and loads, and check them</source>
      <translation>Задати вибраним колонам, балкам чи перерізам матеріали, арматуру й навантаження та перевірити їх</translation>
    </message>
  </context>
  <context>
    <name>RCD_CheckAgain</name>
    <message>
      <source>Check again</source>
      <translation>Перевірити знову</translation>
    </message>
    <message>
      <source>Check the members whose results are out of date</source>
      <translation>Перевірити елементи, результати яких застаріли</translation>
    </message>
  </context>
  <context>
    <name>RCD_CheckModel</name>
    <message>
      <source>Check model</source>
      <translation>Перевірити модель</translation>
    </message>
    <message>
      <source>Find all columns and beams, check those that have changed, and colour them</source>
      <translation>Знайти всі колони й балки, перевірити змінені та розфарбувати їх</translation>
    </message>
  </context>
  <context>
    <name>RCD_ChooseMembers</name>
    <message>
      <source>Add or drop members</source>
      <translation>Додати або виключити елементи</translation>
    </message>
    <message>
      <source>List the objects that were left out and why, and add or exclude members</source>
      <translation>Показати, що пропущено й чому, щоб додати або виключити елементи</translation>
    </message>
  </context>
  <context>
    <name>RCD_ClearResults</name>
    <message>
      <source>Clear results</source>
      <translation>Прибрати результати</translation>
    </message>
    <message>
      <source>Remove the colours, markers and table; inputs and results are kept</source>
      <translation>Прибрати кольори, позначки й таблицю; вихідні дані та результати зберігаються</translation>
    </message>
  </context>
  <context>
    <name>RCD_Combinations</name>
    <message>
      <source>Combinations…</source>
      <translation>Сполучення…</translation>
    </message>
    <message>
      <source>See the code's combinations of the load cases, or give your own</source>
      <translation>Переглянути сполучення завантажень за нормами або задати власні</translation>
    </message>
  </context>
  <context>
    <name>RCD_Design</name>
    <message>
      <source>Design the bars and links of the selected members, or of the whole model</source>
      <translation>Підібрати стрижні й хомути вибраних елементів або всієї моделі</translation>
    </message>
    <message>
      <source>Design…</source>
      <translation>Підібрати арматуру…</translation>
    </message>
  </context>
  <context>
    <name>RCD_Example</name>
    <message>
      <source>Open a copy of a three-storey frame with bars, loads and joints, and check it</source>
      <translation>Відкрити копію триповерхового каркаса з арматурою, навантаженнями й стиками та перевірити його</translation>
    </message>
    <message>
      <source>Open the example frame</source>
      <translation>Відкрити приклад каркаса</translation>
    </message>
  </context>
  <context>
    <name>RCD_ExampleBuilding</name>
    <message>
      <source>Open a copy of a two-storey building without bars or loads, to analyse and design</source>
      <translation>Відкрити копію двоповерхової будівлі без арматури й навантажень, щоб розрахувати її та підібрати арматуру</translation>
    </message>
    <message>
      <source>Open the example building</source>
      <translation>Відкрити приклад будівлі</translation>
    </message>
  </context>
  <context>
    <name>RCD_ExportFile</name>
    <message>
      <source>Export results…</source>
      <translation>Експортувати результати…</translation>
    </message>
    <message>
      <source>Write the results as CSV or JSON</source>
      <translation>Записати результати в CSV або JSON</translation>
    </message>
  </context>
  <context>
    <name>RCD_ExportSheet</name>
    <message>
      <source>Put the table of results into a new spreadsheet in the document</source>
      <translation>Помістити результати в нову електронну таблицю документа</translation>
    </message>
    <message>
      <source>Results to a spreadsheet</source>
      <translation>Результати в електронну таблицю</translation>
    </message>
  </context>
  <context>
    <name>RCD_FrameSettings</name>
    <message>
      <source>Choose the code, the kind of analysis, the feet and the stiffnesses of the frame</source>
      <translation>Вибрати норми, вид розрахунку, закріплення колон і жорсткості каркаса</translation>
    </message>
    <message>
      <source>Frame settings…</source>
      <translation>Параметри каркаса…</translation>
    </message>
  </context>
  <context>
    <name>RCD_ImportLoads</name>
    <message>
      <source>Import loads…</source>
      <translation>Імпортувати навантаження…</translation>
    </message>
    <message>
      <source>Take forces from a CSV or XLSX table, and map its columns, units and signs</source>
      <translation>Узяти зусилля з таблиці CSV чи XLSX і зіставити її стовпці, одиниці та знаки</translation>
    </message>
  </context>
  <context>
    <name>RCD_ImportStructureTools</name>
    <message>
      <source>Give StructureTools' forces to the members that its lines run through</source>
      <translation>Передати зусилля StructureTools елементам, через які проходять його лінії</translation>
    </message>
    <message>
      <source>Import from StructureTools</source>
      <translation>Імпортувати зі StructureTools</translation>
    </message>
  </context>
  <context>
    <name>RCD_Joint</name>
    <message>
      <source>Check the head of the selected column under the selected beam, plate or column, or a typed pad</source>
      <translation>Перевірити оголовок вибраної колони під вибраною балкою, пластиною чи колоною або під заданою площадкою</translation>
    </message>
    <message>
      <source>Joint…</source>
      <translation>Стик…</translation>
    </message>
  </context>
  <context>
    <name>RCD_LoadCase</name>
    <message>
      <source>Add a load case…</source>
      <translation>Додати завантаження…</translation>
    </message>
    <message>
      <source>Add an empty load case to the frame</source>
      <translation>Додати до каркаса порожнє завантаження</translation>
    </message>
  </context>
  <context>
    <name>RCD_LoadTemplate</name>
    <message>
      <source>Make a spreadsheet for loads, with a row for each member</source>
      <translation>Створити електронну таблицю навантажень із рядком для кожного елемента</translation>
    </message>
    <message>
      <source>New load sheet</source>
      <translation>Нова таблиця навантажень</translation>
    </message>
  </context>
  <context>
    <name>RCD_Report</name>
    <message>
      <source>Check the whole model again, write the HTML report and open it</source>
      <translation>Заново перевірити модель, записати звіт у HTML і відкрити його</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Звіт…</translation>
    </message>
  </context>
  <context>
    <name>RCD_ShowResults</name>
    <message>
      <source>Colour the members by utilisation, and open the table</source>
      <translation>Розфарбувати елементи за коефіцієнтом використання та відкрити таблицю</translation>
    </message>
    <message>
      <source>Show results</source>
      <translation>Показати результати</translation>
    </message>
  </context>
  <context>
    <name>RCD_StickModel</name>
    <message>
      <source>Draw the sticks, joints and supports over the solids, and list how each solid is used</source>
      <translation>Показати стрижні, вузли й опори поверх тіл і перелічити, як використано кожне тіло</translation>
    </message>
    <message>
      <source>Stick model</source>
      <translation>Стрижнева схема</translation>
    </message>
  </context>
  <context>
    <name>RCD_Tables</name>
    <message>
      <source>Compute design resistances of rectangles, and check a member by hand with them</source>
      <translation>Обчислити розрахункові опори прямокутних перерізів і перевірити за ними елемент вручну</translation>
    </message>
    <message>
      <source>Resistance tables…</source>
      <translation>Таблиці розрахункових опорів…</translation>
    </message>
  </context>
  <context>
    <name>RCD_ToggleLabels</name>
    <message>
      <source>Labels on or off</source>
      <translation>Показати або сховати підписи</translation>
    </message>
    <message>
      <source>Show or hide the utilisation labels in the 3D view</source>
      <translation>Показати або сховати коефіцієнти використання в 3D-вигляді</translation>
    </message>
  </context>
  <context>
    <name>RCDeformation</name>
    <message>
      <source>(greatest in {name})</source>
      <translation>(найбільше в {name})</translation>
    </message>
    <message>
      <source>(research method)</source>
      <translation>(дослідницька методика)</translation>
    </message>
    <message>
      <source>, and </source>
      <translation>, і </translation>
    </message>
    <message>
      <source>--detail needs --report.</source>
      <translation>Для --detail потрібен --report.</translation>
    </message>
    <message>
      <source>--json is for the hand check; the tables are CSV</source>
      <translation>--json призначено для ручної перевірки; таблиці виводяться в CSV</translation>
    </message>
    <message>
      <source>--output is for the tables; leave it out of a hand check</source>
      <translation>--output призначено для таблиць; у ручній перевірці його не задають</translation>
    </message>
    <message>
      <source>--{flag} says how to read a table; give the table with --loads</source>
      <translation>--{flag} визначає, як читати таблицю; задайте таблицю через --loads</translation>
    </message>
    <message>
      <source>0 for a beam</source>
      <translation>0, балка</translation>
    </message>
    <message>
      <source>1, up to {height:g} m</source>
      <translation>1, до {height:g} м</translation>
    </message>
    <message>
      <source>1. The strain at the corner</source>
      <translation>1. Деформація в куті</translation>
    </message>
    <message>
      <source>1.3 (h − x), with the strain at the face: no bar is near it</source>
      <translation>1.3 (h − x), з деформацією на грані: поблизу неї немає стрижнів</translation>
    </message>
    <message>
      <source>1.3 (h − x): the bars are far apart</source>
      <translation>1.3 (h − x): стрижні далеко один від одного</translation>
    </message>
    <message>
      <source>1/m</source>
      <translation>1/м</translation>
    </message>
    <message>
      <source>1: no bar yields</source>
      <translation>1: жоден стрижень не тече</translation>
    </message>
    <message>
      <source>2. The steel's force, in tension</source>
      <translation>2. Зусилля в розтягнутій арматурі</translation>
    </message>
    <message>
      <source>2: only bars in tension yield</source>
      <translation>2: течуть лише розтягнуті стрижні</translation>
    </message>
    <message>
      <source>3. The concrete's force, which must equal the steel's</source>
      <translation>3. Зусилля в бетоні, що має дорівнювати зусиллю в арматурі</translation>
    </message>
    <message>
      <source>3: only bars in compression yield</source>
      <translation>3: течуть лише стиснуті стрижні</translation>
    </message>
    <message>
      <source>3D view</source>
      <translation>3D-вигляд</translation>
    </message>
    <message>
      <source>4. The neutral axis: the couple must lie in the load plane</source>
      <translation>4. Нейтральна вісь: пара сил має лежати в силовій площині</translation>
    </message>
    <message>
      <source>4: bars yield in both tension and compression</source>
      <translation>4: течуть і розтягнуті, і стиснуті стрижні</translation>
    </message>
    <message>
      <source>5. The moment</source>
      <translation>5. Момент</translation>
    </message>
    <message>
      <source>; or </source>
      <translation>; або </translation>
    </message>
    <message>
      <source>A FreeCAD spreadsheet holds {rows} rows and {columns} columns, too few for this table; use a CSV file.</source>
      <translation>Електронна таблиця FreeCAD замала для цих даних (рядків: {rows}, стовпців: {columns}); скористайтеся файлом CSV.</translation>
    </message>
    <message>
      <source>A bar next to a hole would have too little cover. Reduce the cover or the diameter, or give the bars as a table.</source>
      <translation>Біля отвору стрижню бракуватиме захисного шару. Зменште захисний шар чи діаметр або задайте стрижні таблицею.</translation>
    </message>
    <message>
      <source>A beam under a meshed slab is shown with its own forces. Its checks add the share of its flange, and also take its forces under triangles and trapezoids.</source>
      <translation>Балку під плитою з сіткою показано з її власними зусиллями. Її перевірки додають частку полиці, а також беруть зусилля від трикутників і трапецій.</translation>
    </message>
    <message>
      <source>A change applies to all the selected members; ≠ marks the values that differ.</source>
      <translation>Зміна стосується всіх; ≠ позначає відмінності.</translation>
    </message>
    <message>
      <source>A contact is measured between two solids; select the column alone to type in its pad.</source>
      <translation>Контакт вимірюється між двома тілами; щоб увести площадку вручну, виберіть лише колону.</translation>
    </message>
    <message>
      <source>A crack in a head without meshes means that the force has exceeded {first:.0f} kN; do not rely on any reserve.</source>
      <translation>Тріщина в оголовку без сіток означає, що сила перевищила {first:.0f} кН; на запас не розраховуйте.</translation>
    </message>
    <message>
      <source>A crack of {width:g} mm corresponds to a force of {force:.0f} kN. That is {share:.0f} % of the admissible long-term force, and {reserve:.0f} kN below Nmax.</source>
      <translation>Тріщина {width:g} мм вказує на силу {force:.0f} кН: це {share:.0f} % допустимої тривалої сили та на {reserve:.0f} кН менше за Nmax.</translation>
    </message>
    <message>
      <source>A crack of {width:g} mm is wider than the method gives at Nmax = {greatest:.0f} kN; do not rely on any reserve.</source>
      <translation>Тріщина {width:g} мм ширша, ніж дає методика за Nmax = {greatest:.0f} кН; на запас не розраховуйте.</translation>
    </message>
    <message>
      <source>A deeper beam helps too, as it needs fewer bars.</source>
      <translation>Допоможе й вища балка, бо їй потрібно менше стрижнів.</translation>
    </message>
    <message>
      <source>A face without bars cracks under a service load; add bars near that face.</source>
      <translation>Грань без арматури тріскається від експлуатаційного навантаження; додайте біля неї стрижні.</translation>
    </message>
    <message>
      <source>A layout replaces the model's bars in the check. It does not change the model.</source>
      <translation>Розкладка замінює в перевірці арматуру моделі. Саму модель вона не змінює.</translation>
    </message>
    <message>
      <source>A length of the member has no bars.</source>
      <translation>На ділянці елемента немає стрижнів.</translation>
    </message>
    <message>
      <source>A load case does not give its use.</source>
      <translation>Для завантаження не задано призначення (use).</translation>
    </message>
    <message>
      <source>A load of the case {case} lies off the slab {name}; move it.</source>
      <translation>Навантаження завантаження {case} лежить поза плитою {name}; перемістіть його.</translation>
    </message>
    <message>
      <source>A mechanism: nothing stops {names} moving along {axis} at {point}. Add a support or a member, or remove a hinge.</source>
      <translation>Механізм: ніщо не утримує {names} від переміщення вздовж {axis} у точці {point}. Додайте опору чи елемент або приберіть шарнір.</translation>
    </message>
    <message>
      <source>A mechanism: nothing stops {names} turning about {axis} at {point}. Add a support or a member, or remove a hinge.</source>
      <translation>Механізм: ніщо не утримує {names} від повороту навколо {axis} у точці {point}. Додайте опору чи елемент або приберіть шарнір.</translation>
    </message>
    <message>
      <source>A member gets these values at its first check. Later changes here do not affect it.</source>
      <translation>Елемент отримує ці значення під час першої перевірки, а далі зберігає власні.</translation>
    </message>
    <message>
      <source>A member passes only if every check that applies was run, converged and holds.</source>
      <translation>Елемент проходить, лише якщо кожну застосовну перевірку виконано, її розрахунок зійшовся, а умову дотримано.</translation>
    </message>
    <message>
      <source>A moment that changes its sign, or a great compression, may need a higher As'/As.</source>
      <translation>Для знакозмінного моменту або значного стиску може знадобитися більше As'/As.</translation>
    </message>
    <message>
      <source>A pattern (X1 to X5, Y1 to Y5) puts the imposed load on some spans only. With no direction of the lean, each that can be the worst is tried. Your own combinations do not follow later changes of the cases.</source>
      <translation>Схема (від X1 до X5, від Y1 до Y5) ставить корисне навантаження лише на деякі прольоти. Якщо напрямок нахилу не задано, перевіряється кожен, що може бути найгіршим. Власні сполучення не враховують подальших змін завантажень.</translation>
    </message>
    <message>
      <source>A raking member meets this beam. Its thrust goes into the slab, which is taken as rigid, so the beam shows no axial force. Check the tie for that thrust separately.</source>
      <translation>До цієї балки примикає похилий елемент. Його розпір передається на плиту, прийняту жорсткою, тому в балці немає поздовжньої сили. Перевірте затяжку на цей розпір окремо.</translation>
    </message>
    <message>
      <source>A research method, not a code check: the joint's verdict is that of the bearing check.</source>
      <translation>Дослідницька методика, а не перевірка за нормами: висновок щодо стику дає перевірка на місцевий стиск.</translation>
    </message>
    <message>
      <source>A research method, not a rule of the code: it does not decide the verdict.</source>
      <translation>Дослідницька методика, а не вимога норм: на висновок вона не впливає.</translation>
    </message>
    <message>
      <source>A round section has no faces; choose the pattern perimeter.</source>
      <translation>Круглий переріз не має граней; виберіть схему perimeter.</translation>
    </message>
    <message>
      <source>A service load without a sustained part is taken as wholly long-term, but without creep. To include creep, give its sustained part or a creep coefficient.</source>
      <translation>Експлуатаційне навантаження без заданої тривалої частини вважається повністю тривалим, але без повзучості; щоб її врахувати, задайте тривалу частину або коефіцієнт повзучості.</translation>
    </message>
    <message>
      <source>A service load without a sustained part is taken as wholly long-term.</source>
      <translation>Експлуатаційне навантаження без заданої тривалої частини вважається повністю тривалим.</translation>
    </message>
    <message>
      <source>A shear is minus the slope of its moment</source>
      <translation>Поперечна сила — похідна моменту з мінусом</translation>
    </message>
    <message>
      <source>A surface needs at least 4 meridians of 8 points, and at most {most} points.</source>
      <translation>Для поверхні потрібно щонайменше 4 меридіани по 8 точок, а всього точок — не більше ніж {most}.</translation>
    </message>
    <message>
      <source>A uniform side load</source>
      <translation>Рівномірне поперечне</translation>
    </message>
    <message>
      <source>A uniform side load, which adds to {moment}</source>
      <translation>Рівномірне поперечне навантаження, що додається до {moment}</translation>
    </message>
    <message>
      <source>A wall is outside the method: add the horizontal bars and the ties that your code asks of walls.</source>
      <translation>Стіна виходить за межі методу: додайте горизонтальні стрижні та шпильки, яких ваші норми вимагають для стін.</translation>
    </message>
    <message>
      <source>Accidental and minimum eccentricities are turned off.</source>
      <translation>Випадкові та мінімальні ексцентриситети вимкнено.</translation>
    </message>
    <message>
      <source>Accidental eccentricity {symbol} ({clause})</source>
      <translation>Випадковий ексцентриситет {symbol} ({clause})</translation>
    </message>
    <message>
      <source>Acts on</source>
      <translation>Діє на</translation>
    </message>
    <message>
      <source>Add a row</source>
      <translation>Додати рядок</translation>
    </message>
    <message>
      <source>Add bars, or analyse with a lower stiffness.</source>
      <translation>Додайте стрижні або розрахуйте з меншою жорсткістю.</translation>
    </message>
    <message>
      <source>Add members</source>
      <translation>Додати елементи</translation>
    </message>
    <message>
      <source>Add the objects that are selected here or in the model</source>
      <translation>Додати об’єкти, вибрані тут або в моделі</translation>
    </message>
    <message>
      <source>Added in the worst direction, mm</source>
      <translation>Додано в найневигіднішому напрямку, мм</translation>
    </message>
    <message>
      <source>After the crack</source>
      <translation>Після тріщини</translation>
    </message>
    <message>
      <source>Age at loading, days</source>
      <translation>Вік при навантаженні, діб</translation>
    </message>
    <message>
      <source>Ai, mm²</source>
      <translation>Ai, мм²</translation>
    </message>
    <message>
      <source>All checks, with the proposed bars:</source>
      <translation>Усі перевірки з підібраною арматурою:</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Усі файли</translation>
    </message>
    <message>
      <source>All loads are long-term</source>
      <translation>Усі навантаження тривалі</translation>
    </message>
    <message>
      <source>All sustained</source>
      <translation>Усе тривале</translation>
    </message>
    <message>
      <source>All the steel yields.</source>
      <translation>Уся арматура досягає текучості.</translation>
    </message>
    <message>
      <source>All verdicts</source>
      <translation>Усі висновки</translation>
    </message>
    <message>
      <source>Along y</source>
      <translation>Уздовж y</translation>
    </message>
    <message>
      <source>Along z</source>
      <translation>Уздовж z</translation>
    </message>
    <message>
      <source>An empty N, My or Mz is taken as 0 in rows {rows}.</source>
      <translation>Порожні N, My чи Mz прийнято за 0 у рядках {rows}.</translation>
    </message>
    <message>
      <source>An end face is not perpendicular to the axis; the member is taken to end at the middle of that face, with its full section.</source>
      <translation>Торець скошений; прийнято, що елемент закінчується посередині скосу з повним перерізом.</translation>
    </message>
    <message>
      <source>An end of {name} is led {shift} mm on to {other}.</source>
      <translation>Кінець {name} доведено на {shift} мм до {other}.</translation>
    </message>
    <message>
      <source>An opening cuts the section in two from x = {start:.0f} to {end:.0f} mm. At such a large opening, sections do not stay plane. Check the parts on each side of it as separate members.</source>
      <translation>Отвір розрізає переріз надвоє від x = {start:.0f} до {end:.0f} мм, а за такого розміру гіпотеза плоских перерізів не виконується. Перевірте його пояси як окремі елементи.</translation>
    </message>
    <message>
      <source>An outline or hole needs at least three different points.</source>
      <translation>Для контуру чи отвору потрібно щонайменше три різні точки.</translation>
    </message>
    <message>
      <source>Analyse</source>
      <translation>Розрахувати</translation>
    </message>
    <message>
      <source>Analysing the frame…</source>
      <translation>Розрахунок каркаса…</translation>
    </message>
    <message>
      <source>Analysis</source>
      <translation>Розрахунок</translation>
    </message>
    <message>
      <source>Analysis lines cover only part of it ({names}); extend them.</source>
      <translation>Лінії розрахункової схеми охоплюють лише частину елемента ({names}); продовжте їх.</translation>
    </message>
    <message>
      <source>Analysis lines overlap inside it ({names}); remove one.</source>
      <translation>Лінії розрахункової схеми в елементі накладаються ({names}); видаліть одну.</translation>
    </message>
    <message>
      <source>Analysis: {analysis}. Members: {members}. Slabs and walls: {plates}. Combinations: {combinations}.</source>
      <translation>Розрахунок: {analysis}. Елементів: {members}. Плит і стін: {plates}. Сполучень: {combinations}.</translation>
    </message>
    <message>
      <source>Anchorage</source>
      <translation>Анкерування</translation>
    </message>
    <message>
      <source>Anchorage and laps</source>
      <translation>Анкерування і напуски</translation>
    </message>
    <message>
      <source>Angle β between the load plane and the side h</source>
      <translation>Нахил силової площини до сторони h, β</translation>
    </message>
    <message>
      <source>Angle θ between the neutral axis and the side b (confirmed in step 4)</source>
      <translation>Нахил нейтральної осі до сторони b, θ (підтверджується на кроці 4)</translation>
    </message>
    <message>
      <source>Another task panel is open; close it first.</source>
      <translation>Відкрито іншу панель завдань; спершу закрийте її.</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Застосувати</translation>
    </message>
    <message>
      <source>Apply the design</source>
      <translation>Застосувати підбір</translation>
    </message>
    <message>
      <source>Area within the wall's centre line, Ak</source>
      <translation>Площа в межах осьової лінії стінки, Ak</translation>
    </message>
    <message>
      <source>Area {symbol}</source>
      <translation>Площа {symbol}</translation>
    </message>
    <message>
      <source>As + As', mm²</source>
      <translation>As + As', мм²</translation>
    </message>
    <message>
      <source>As modelled, the whole frame sways too far or is too near buckling. Settle these first: {names}.</source>
      <translation>У такій моделі весь каркас відхиляється надто сильно або надто близький до втрати стійкості. Спершу розберіться з цим: {names}.</translation>
    </message>
    <message>
      <source>As'/As applies only to bars at two faces; do not give it for this pattern</source>
      <translation>As'/As стосується арматури біля двох граней; не задавайте його</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Припущення</translation>
    </message>
    <message>
      <source>Assumptions and warnings</source>
      <translation>Припущення та попередження</translation>
    </message>
    <message>
      <source>Assumptions of the cracking method</source>
      <translation>Припущення методики тріщиностійкості</translation>
    </message>
    <message>
      <source>At X, Y, Z, mm</source>
      <translation>У точці X, Y, Z, мм</translation>
    </message>
    <message>
      <source>At a small opening, the parts of the section are taken to act together and to have no links. Check shear there separately.</source>
      <translation>Біля малого отвору частини перерізу працюють спільно й не мають хомутів. Перевірте там поперечну силу окремо.</translation>
    </message>
    <message>
      <source>At another N: does not pass</source>
      <translation>За іншої N: НЕ проходить</translation>
    </message>
    <message>
      <source>At another N: passes</source>
      <translation>За іншої N: проходить</translation>
    </message>
    <message>
      <source>At failure</source>
      <translation>Руйнування</translation>
    </message>
    <message>
      <source>At failure. Both angles are clockwise, and 0° for plain bending by +My</source>
      <translation>Під час руйнування. Обидва кути — за годинниковою стрілкою; 0° відповідає плоскому згину від +My</translation>
    </message>
    <message>
      <source>At its end, kN/m</source>
      <translation>У кінці, кН/м</translation>
    </message>
    <message>
      <source>At this axial force the section needs a moment of at least {least:.1f} kN·m.</source>
      <translation>За цієї поздовжньої сили перерізу потрібен момент щонайменше {least:.1f} кН·м.</translation>
    </message>
    <message>
      <source>At two faces</source>
      <translation>Біля двох граней</translation>
    </message>
    <message>
      <source>At x = {places} mm, bars change their size or place. They are counted as spliced or anchored there; give the bars' ends to have that checked.</source>
      <translation>При x = {places} мм стрижні змінюють діаметр або положення. Там їх прийнято зістикованими або заанкереними; задайте кінці стрижнів, щоб це перевірити.</translation>
    </message>
    <message>
      <source>At x = {x:.0f} mm the bars cannot carry the shifted tensile force, because these end too near: {ends}. Extend them, or give them hooks; their full force needs {length:.0f} mm of anchorage.</source>
      <translation>При x = {x:.0f} мм стрижні не сприймають зміщене зусилля розтягу, бо ці закінчуються надто близько: {ends}. Подовжте їх або додайте гаки; для повного зусилля потрібне анкерування {length:.0f} мм.</translation>
    </message>
    <message>
      <source>At x = {x:.0f} mm the bars cannot carry the shifted tensile force. Add bars there.</source>
      <translation>При x = {x:.0f} мм стрижні не сприймають зміщене зусилля розтягу. Додайте там стрижні.</translation>
    </message>
    <message>
      <source>At x = {x:.0f} mm the lap from {start:.0f} to {end:.0f} mm is too short for its force. The bars' full force needs {tension:.0f} mm in tension and {compression:.0f} mm in compression. Lengthen the lap, or move it.</source>
      <translation>При x = {x:.0f} мм напуск від {start:.0f} до {end:.0f} мм закороткий для свого зусилля. Для повного зусилля стрижнів потрібно {tension:.0f} мм при розтягу і {compression:.0f} мм при стиску. Подовжте напуск або перенесіть його.</translation>
    </message>
    <message>
      <source>At x = {x:.0f} mm, bars must run at least {least:.0f} mm beyond the support's face to count: {ends}. Extend them, or give them hooks.</source>
      <translation>При x = {x:.0f} мм стрижні враховуються, лише якщо заведені за грань опори щонайменше на {least:.0f} мм: {ends}. Подовжте їх або додайте гаки.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Автоматично</translation>
    </message>
    <message>
      <source>Axes on columns</source>
      <translation>Осі на колонах</translation>
    </message>
    <message>
      <source>Axial force N (compression is positive)</source>
      <translation>Поздовжня сила N (стиск додатний)</translation>
    </message>
    <message>
      <source>Axial-force factor φn</source>
      <translation>Коефіцієнт поздовжньої сили φn</translation>
    </message>
    <message>
      <source>Axis x runs along</source>
      <translation>Вісь x уздовж</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>Стрижень</translation>
    </message>
    <message>
      <source>Bar mark</source>
      <translation>Позиція</translation>
    </message>
    <message>
      <source>Bar schedule</source>
      <translation>Специфікація арматури</translation>
    </message>
    <message>
      <source>Bar schedule…</source>
      <translation>Специфікація арматури…</translation>
    </message>
    <message>
      <source>Bar strain divided by its limit</source>
      <translation>Відношення деформації арматури до граничної</translation>
    </message>
    <message>
      <source>Bar strains and stresses</source>
      <translation>Деформації та напруження в стрижнях</translation>
    </message>
    <message>
      <source>Bar strains and stresses: the {shown} outermost of {count} bars</source>
      <translation>Деформації та напруження в крайніх стрижнях: {shown} із {count}</translation>
    </message>
    <message>
      <source>Bar {number} (Ø{diameter:g} at {y:g}, {z:g}) lies outside the concrete, wholly or in part; move it.</source>
      <translation>Стрижень {number} (Ø{diameter:g} у точці {y:g}, {z:g}) повністю чи частково лежить поза бетоном; пересуньте його.</translation>
    </message>
    <message>
      <source>Bar {second} lies on bar {first}, at ({y:g}, {z:g}): they overlap; move or remove one.</source>
      <translation>Стрижень {second} накладається на стрижень {first} у точці ({y:g}, {z:g}); пересуньте або видаліть один із них.</translation>
    </message>
    <message>
      <source>Bar-profile factor φ</source>
      <translation>Коефіцієнт профілю арматури φ</translation>
    </message>
    <message>
      <source>Bars</source>
      <translation>Арматура</translation>
    </message>
    <message>
      <source>Bars along y, z</source>
      <translation>Стрижнів уздовж y, z</translation>
    </message>
    <message>
      <source>Bars and their ends</source>
      <translation>Стрижні та їхні кінці</translation>
    </message>
    <message>
      <source>Bars are added so that this spacing is not exceeded</source>
      <translation>Щоб його не перевищити, додаються стрижні</translation>
    </message>
    <message>
      <source>Bars are anchored beyond the ends</source>
      <translation>Стрижні заанкерено за кінцями</translation>
    </message>
    <message>
      <source>Bars are modelled twice in one place, and counted once: {bars} of {names}. Delete the copies.</source>
      <translation>Стрижні змодельовано двічі в одному місці та враховано один раз: {bars} з {names}. Видаліть копії.</translation>
    </message>
    <message>
      <source>Bars displace concrete</source>
      <translation>Стрижні витісняють бетон</translation>
    </message>
    <message>
      <source>Bars in a bundle</source>
      <translation>Стрижнів у пучку</translation>
    </message>
    <message>
      <source>Bars in it As, mm²</source>
      <translation>Арматура в ній As, мм²</translation>
    </message>
    <message>
      <source>Bars of {name} could not be read as round bars, and are not counted.</source>
      <translation>Стрижні {name} не вдалося прочитати як круглі, і їх не враховано.</translation>
    </message>
    <message>
      <source>Bars outside the effective width, which do not count: {bars}.</source>
      <translation>Стрижні поза розрахунковою шириною, які не враховано: {bars}.</translation>
    </message>
    <message>
      <source>Bars run up to {length:.0f} mm beyond the member's end, where no concrete is known. Make room for them, or give the support's width to have them anchored within it.</source>
      <translation>Стрижні виходять за кінець елемента на довжину до {length:.0f} мм, де бетон невідомий. Передбачте для них місце або задайте ширину опори, щоб заанкерувати їх у її межах.</translation>
    </message>
    <message>
      <source>Bars stop at an end of the member, and are counted as anchored beyond it.</source>
      <translation>Стрижні закінчуються біля кінця елемента, і їх прийнято заанкереними за ним.</translation>
    </message>
    <message>
      <source>Bars that reach an end of the member are counted as anchored beyond it.</source>
      <translation>Стрижні, що доходять до кінця елемента, прийнято заанкереними за ним.</translation>
    </message>
    <message>
      <source>Bars that run beyond the member are taken to lie in the same concrete, with the same cover.</source>
      <translation>Прийнято, що стрижні за межами елемента лежать у такому самому бетоні з таким самим захисним шаром.</translation>
    </message>
    <message>
      <source>Bars that touch count as one bundle, with its equivalent diameter.</source>
      <translation>Стрижні, що дотикаються, вважаються одним пучком з еквівалентним діаметром.</translation>
    </message>
    <message>
      <source>Bars that yield</source>
      <translation>Стрижні, що досягли текучості</translation>
    </message>
    <message>
      <source>Bars, {symbol}:</source>
      <translation>Стрижні, {symbol}:</translation>
    </message>
    <message>
      <source>Basic pressure, kPa</source>
      <translation>Характеристичний тиск, кПа</translation>
    </message>
    <message>
      <source>Beams</source>
      <translation>Балки</translation>
    </message>
    <message>
      <source>Bearing</source>
      <translation>Місцевий стиск</translation>
    </message>
    <message>
      <source>Bearing: there is no ultimate load, so the joints' strength is not checked.</source>
      <translation>Місцевий стиск: немає граничного навантаження, тому міцність стиків не перевірено.</translation>
    </message>
    <message>
      <source>Before the crack</source>
      <translation>До тріщини</translation>
    </message>
    <message>
      <source>Blue is positive and orange negative. A moment is drawn on the side in tension.</source>
      <translation>Синім показано додатні значення, помаранчевим — від’ємні. Моменти відкладено з боку розтягнутих волокон.</translation>
    </message>
    <message>
      <source>Bond conditions</source>
      <translation>Умови зчеплення</translation>
    </message>
    <message>
      <source>Bond strength, MPa</source>
      <translation>Опір зчеплення, МПа</translation>
    </message>
    <message>
      <source>Both shears act: the utilisation is the root of the sum of their squares.</source>
      <translation>Діють обидві поперечні сили: коефіцієнт використання — корінь із суми квадратів коефіцієнтів для кожної.</translation>
    </message>
    <message>
      <source>Both shears act: their utilisations are added, on the safe side.</source>
      <translation>Діють обидві поперечні сили: їхні коефіцієнти використання в запас додано.</translation>
    </message>
    <message>
      <source>Bottom (−z)</source>
      <translation>Знизу (−z)</translation>
    </message>
    <message>
      <source>Bottom, inner row</source>
      <translation>Знизу, другий ряд</translation>
    </message>
    <message>
      <source>Buckling factor</source>
      <translation>Коефіцієнт запасу стійкості</translation>
    </message>
    <message>
      <source>Buckling of the frame</source>
      <translation>Стійкість каркаса</translation>
    </message>
    <message>
      <source>Build the cages as Arch Rebars, in place of the members' bars and links</source>
      <translation>Побудувати каркаси з об’єктів Arch Rebar замість стрижнів і хомутів елементів</translation>
    </message>
    <message>
      <source>Building loads</source>
      <translation>Навантаження на будівлю</translation>
    </message>
    <message>
      <source>Building the cages…</source>
      <translation>Побудова каркасів…</translation>
    </message>
    <message>
      <source>By hand</source>
      <translation>Вручну</translation>
    </message>
    <message>
      <source>By the closed form, which gives the higher stress, the bars would yield at the peak.</source>
      <translation>За замкненим розв’язком, який є суворішим, арматура на піку досягла б текучості.</translation>
    </message>
    <message>
      <source>By this hand method N reaches Ncr, and the member fails. The verdict is based on the analysis.</source>
      <translation>За цим наближеним методом N досягає Ncr, і елемент не проходить. Висновок ґрунтується на нелінійному розрахунку.</translation>
    </message>
    <message>
      <source>CSV table (*.csv)</source>
      <translation>Таблиця CSV (*.csv)</translation>
    </message>
    <message>
      <source>Cage</source>
      <translation>Каркас</translation>
    </message>
    <message>
      <source>Cages and bar schedule</source>
      <translation>Каркаси та специфікація арматури</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Скасувати</translation>
    </message>
    <message>
      <source>Capacity of the member</source>
      <translation>Несуча здатність елемента</translation>
    </message>
    <message>
      <source>Case 1: the concrete at the corner has reached fcd.</source>
      <translation>Випадок 1: бетон у куті досяг fcd.</translation>
    </message>
    <message>
      <source>Case 2: the steel reaches εud while all the concrete is still elastic.</source>
      <translation>Випадок 2: арматура досягає εud, коли весь бетон ще працює пружно.</translation>
    </message>
    <message>
      <source>Case {name}, in kN/m and kN. In all: X {x}, Y {y}, Z {z} kN.</source>
      <translation>Завантаження {name}, у кН/м і кН. Разом: X {x}, Y {y}, Z {z} кН.</translation>
    </message>
    <message>
      <source>Cases left out, as the mapping asks: {cases}.</source>
      <translation>Завантаження, пропущені за схемою імпорту: {cases}.</translation>
    </message>
    <message>
      <source>Cases to leave out</source>
      <translation>Пропустити завантаження</translation>
    </message>
    <message>
      <source>Cases {cases}: {kind}; sustained share {share} ({source})</source>
      <translation>Завантаження {cases}: {kind}; тривала частка {share} ({source})</translation>
    </message>
    <message>
      <source>Cases: select some to change them</source>
      <translation>Завантаження: виділіть ті, які треба змінити</translation>
    </message>
    <message>
      <source>Cast in lifts over 1.5 m</source>
      <translation>Бетонування шаром понад 1.5 м</translation>
    </message>
    <message>
      <source>Cause of failure</source>
      <translation>Критерій вичерпання несучої здатності</translation>
    </message>
    <message>
      <source>Caution: {what}</source>
      <translation>Застереження: {what}</translation>
    </message>
    <message>
      <source>Cautions</source>
      <translation>Застереження</translation>
    </message>
    <message>
      <source>Centroid (y; z)</source>
      <translation>Центр ваги (y; z)</translation>
    </message>
    <message>
      <source>Change it as is advised below, and design it again.</source>
      <translation>Змініть елемент, як рекомендовано нижче, і повторіть підбір.</translation>
    </message>
    <message>
      <source>Change of the moment here</source>
      <translation>Зміна моменту в цьому перерізі</translation>
    </message>
    <message>
      <source>Characteristic strength</source>
      <translation>Характеристична міцність</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Перевірка</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Перевірити знову</translation>
    </message>
    <message>
      <source>Check as members</source>
      <translation>Перевірити як елементи</translation>
    </message>
    <message>
      <source>Check model</source>
      <translation>Перевірити модель</translation>
    </message>
    <message>
      <source>Checking the members…</source>
      <translation>Перевірка елементів…</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>Триває перевірка…</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Перевірки</translation>
    </message>
    <message>
      <source>Choose a program, or set each sign</source>
      <translation>Виберіть програму або задайте знаки</translation>
    </message>
    <message>
      <source>Choose how the table's axes lie on columns.</source>
      <translation>Виберіть, як осі таблиці розташовані на колонах.</translation>
    </message>
    <message>
      <source>Choose the columns that hold the member and its forces.</source>
      <translation>Виберіть стовпці з елементом і його зусиллями.</translation>
    </message>
    <message>
      <source>Choose the program, or the sign of {forces}.</source>
      <translation>Виберіть програму або знак {forces}.</translation>
    </message>
    <message>
      <source>Chooses the detailing rules</source>
      <translation>Визначає конструктивні вимоги</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Виберіть…</translation>
    </message>
    <message>
      <source>Chosen by the section's shape</source>
      <translation>За формою перерізу</translation>
    </message>
    <message>
      <source>Circles drawn twice in one place are counted once.</source>
      <translation>Кола, накреслені двічі в одному місці, враховано один раз.</translation>
    </message>
    <message>
      <source>Circles up to Ø50 are taken as bars, and larger ones as holes.</source>
      <translation>Кола до Ø50 вважаються стрижнями, більші — отворами.</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>Пункт норм</translation>
    </message>
    <message>
      <source>Clear results</source>
      <translation>Прибрати результати</translation>
    </message>
    <message>
      <source>Clear spacing of the bars</source>
      <translation>Відстань у просвіті між стрижнями</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрити</translation>
    </message>
    <message>
      <source>Close all</source>
      <translation>Згорнути все</translation>
    </message>
    <message>
      <source>Close this dialog, select the members or slabs that bear the load, and open it again.</source>
      <translation>Закрийте це вікно, виберіть елементи чи плити, що несуть навантаження, і відкрийте його знову.</translation>
    </message>
    <message>
      <source>Closed form, at {moment:.2f} kN·m</source>
      <translation>Замкнений розв’язок, за {moment:.2f} кН·м</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Норми</translation>
    </message>
    <message>
      <source>Code and materials</source>
      <translation>Норми та матеріали</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Стовпець</translation>
    </message>
    <message>
      <source>Column: loads and materials</source>
      <translation>Колона: навантаження й матеріали</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Колони</translation>
    </message>
    <message>
      <source>Columns that are not read: {columns}.</source>
      <translation>Непрочитані стовпці: {columns}.</translation>
    </message>
    <message>
      <source>Combination</source>
      <translation>Сполучення</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Сполучення</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Кома</translation>
    </message>
    <message>
      <source>Comparing it with the model…</source>
      <translation>Порівняння з моделлю…</translation>
    </message>
    <message>
      <source>Compression in the concrete</source>
      <translation>Стиск у бетоні</translation>
    </message>
    <message>
      <source>Compression is +</source>
      <translation>Стиск: +</translation>
    </message>
    <message>
      <source>Compression is positive</source>
      <translation>Стиск додатний</translation>
    </message>
    <message>
      <source>Compression is positive. Positive My compresses the +z side, and positive Mz the +y side.</source>
      <translation>Стиск додатний. Додатний My стискає бік +z, а додатний Mz — бік +y.</translation>
    </message>
    <message>
      <source>Compression zone</source>
      <translation>Стиснута зона</translation>
    </message>
    <message>
      <source>Computing the tables…</source>
      <translation>Обчислення таблиць…</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Бетон</translation>
    </message>
    <message>
      <source>Concrete alone, VRd,c</source>
      <translation>Бетон без хомутів, VRd,c</translation>
    </message>
    <message>
      <source>Concrete checks</source>
      <translation>Перевірки залізобетону</translation>
    </message>
    <message>
      <source>Concrete checks of {document}</source>
      <translation>Перевірки залізобетону: {document}</translation>
    </message>
    <message>
      <source>Concrete in service, MPa</source>
      <translation>Бетон для II групи граничних станів, МПа</translation>
    </message>
    <message>
      <source>Concrete strain divided by its limit</source>
      <translation>Відношення деформації бетону до граничної</translation>
    </message>
    <message>
      <source>Concrete strength {symbol}</source>
      <translation>Міцність бетону {symbol}</translation>
    </message>
    <message>
      <source>Concrete {name}</source>
      <translation>Бетон {name}</translation>
    </message>
    <message>
      <source>Concrete, Qb</source>
      <translation>Бетон, Qb</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Підтвердити</translation>
    </message>
    <message>
      <source>Confirm members</source>
      <translation>Підтвердити елементи</translation>
    </message>
    <message>
      <source>Corners that have a bar</source>
      <translation>Кути, в яких є стрижень</translation>
    </message>
    <message>
      <source>Correct it, or give it as a load of its own.</source>
      <translation>Виправте її або задайте як окреме навантаження.</translation>
    </message>
    <message>
      <source>Correct it, or set its use: a load, a footing, or no part of the frame.</source>
      <translation>Виправте його або задайте його призначення: навантаження, фундамент чи не частина каркаса.</translation>
    </message>
    <message>
      <source>Correct the shear force, or leave it out.</source>
      <translation>Виправте поперечну силу або не задавайте її.</translation>
    </message>
    <message>
      <source>Counts, mm</source>
      <translation>Враховано, мм</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>Захисний шар</translation>
    </message>
    <message>
      <source>Cover c, mm</source>
      <translation>Захисний шар c, мм</translation>
    </message>
    <message>
      <source>Cover to main bars, mm</source>
      <translation>Захисний шар поздовжніх, мм</translation>
    </message>
    <message>
      <source>Cover to the links</source>
      <translation>Захисний шар хомутів</translation>
    </message>
    <message>
      <source>Cover to the main bars</source>
      <translation>Захисний шар поздовжньої арматури</translation>
    </message>
    <message>
      <source>Cover, mm</source>
      <translation>Захисний шар, мм</translation>
    </message>
    <message>
      <source>Crack limit, mm</source>
      <translation>Граничне розкриття, мм</translation>
    </message>
    <message>
      <source>Crack spacing by</source>
      <translation>Крок тріщин за формулою</translation>
    </message>
    <message>
      <source>Crack spacing {symbol}, mm</source>
      <translation>Крок тріщин {symbol}, мм</translation>
    </message>
    <message>
      <source>Crack width</source>
      <translation>Розкриття тріщин</translation>
    </message>
    <message>
      <source>Crack width acrc under the long-term part</source>
      <translation>Ширина розкриття acrc від тривалої частини</translation>
    </message>
    <message>
      <source>Crack width acrc under the whole force</source>
      <translation>Ширина розкриття acrc від повної сили</translation>
    </message>
    <message>
      <source>Crack width is not checked: there is no service load.</source>
      <translation>Ширину розкриття тріщин не перевірено: немає експлуатаційного навантаження.</translation>
    </message>
    <message>
      <source>Crack width {symbol}</source>
      <translation>Ширина розкриття тріщин {symbol}</translation>
    </message>
    <message>
      <source>Crack width {symbol}, mm</source>
      <translation>Ширина розкриття тріщин {symbol}, мм</translation>
    </message>
    <message>
      <source>Crack width, mm</source>
      <translation>Ширина розкриття тріщини, мм</translation>
    </message>
    <message>
      <source>Cracked</source>
      <translation>Є тріщини</translation>
    </message>
    <message>
      <source>Cracking</source>
      <translation>Утворення тріщин</translation>
    </message>
    <message>
      <source>Cracking and yielding</source>
      <translation>Тріщини і текучість</translation>
    </message>
    <message>
      <source>Cracking moment {symbol} at this N</source>
      <translation>Момент утворення тріщин {symbol} за цієї N</translation>
    </message>
    <message>
      <source>Cracking moves more moment from the supports to the span than the span carries; add bars.</source>
      <translation>Через тріщини з опор у проліт переходить більший момент, ніж проліт сприймає; додайте стержні.</translation>
    </message>
    <message>
      <source>Cracking: {moment} kN·m</source>
      <translation>Утворення тріщин: {moment} кН·м</translation>
    </message>
    <message>
      <source>Cracks and deflection</source>
      <translation>Тріщини та прогин</translation>
    </message>
    <message>
      <source>Creep</source>
      <translation>Повзучість</translation>
    </message>
    <message>
      <source>Creep acts on the sustained part of a load. A load with no share is tried as short-term and as sustained.</source>
      <translation>Повзучість діє на тривалу частину навантаження. Навантаження без частки перевіряється і як короткочасне, і як тривале.</translation>
    </message>
    <message>
      <source>Creep and tension stiffening</source>
      <translation>Повзучість і робота бетону між тріщинами</translation>
    </message>
    <message>
      <source>Creep coefficient</source>
      <translation>Коефіцієнт повзучості</translation>
    </message>
    <message>
      <source>Creep coefficient {symbol}</source>
      <translation>Коефіцієнт повзучості {symbol}</translation>
    </message>
    <message>
      <source>Creep coefficient φ</source>
      <translation>Коефіцієнт повзучості φ</translation>
    </message>
    <message>
      <source>Creep ratio</source>
      <translation>Коефіцієнт повзучості</translation>
    </message>
    <message>
      <source>Crushing</source>
      <translation>Роздавлювання</translation>
    </message>
    <message>
      <source>Crushing of the core, Nef</source>
      <translation>Роздавлювання ядра, Nef</translation>
    </message>
    <message>
      <source>Curvature 1/r before creep</source>
      <translation>Кривизна 1/r без повзучості</translation>
    </message>
    <message>
      <source>Curvature 1/r from shrinkage</source>
      <translation>Кривизна 1/r від усадки</translation>
    </message>
    <message>
      <source>Curvature κ, 10⁻³/m</source>
      <translation>Кривизна κ, 10⁻³/м</translation>
    </message>
    <message>
      <source>Curvature, 1/m</source>
      <translation>Кривизна, 1/м</translation>
    </message>
    <message>
      <source>Cut along {axis}</source>
      <translation>Розріз уздовж {axis}</translation>
    </message>
    <message>
      <source>Dangerous section, from the start</source>
      <translation>Небезпечний переріз, від початку</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Десятковий знак</translation>
    </message>
    <message>
      <source>Deflection</source>
      <translation>Прогин</translation>
    </message>
    <message>
      <source>Deflection and curvature</source>
      <translation>Прогин і кривизна</translation>
    </message>
    <message>
      <source>Deflection f</source>
      <translation>Прогин f</translation>
    </message>
    <message>
      <source>Deflection if the whole load were sustained (not checked)</source>
      <translation>Прогин за повзучості від усього навантаження (не перевіряється)</translation>
    </message>
    <message>
      <source>Deflection is not checked: the member has no length.</source>
      <translation>Прогин не перевірено: не задано довжину елемента.</translation>
    </message>
    <message>
      <source>Deflection is not checked: there is no service load.</source>
      <translation>Прогин не перевірено: немає експлуатаційного навантаження.</translation>
    </message>
    <message>
      <source>Deflection limit: span divided by</source>
      <translation>Граничний прогин: проліт /</translation>
    </message>
    <message>
      <source>Deflection of the plates</source>
      <translation>Прогин плит і стін</translation>
    </message>
    <message>
      <source>Deflection of the whole span</source>
      <translation>Прогин усього прольоту</translation>
    </message>
    <message>
      <source>Deflection, mm</source>
      <translation>Прогин, мм</translation>
    </message>
    <message>
      <source>Deformation model</source>
      <translation>Деформаційна модель</translation>
    </message>
    <message>
      <source>Deformed shape</source>
      <translation>Деформована схема</translation>
    </message>
    <message>
      <source>Deformed shape under {name}, enlarged {times:g} times, with cracking and creep.</source>
      <translation>Деформована схема при {name}, збільшена у {times:g} разів, з тріщинами й повзучістю.</translation>
    </message>
    <message>
      <source>Deformed shape under {name}, enlarged {times:g} times. It is elastic, without creep.</source>
      <translation>Деформована схема від {name}, масштаб переміщень ×{times:g}. Переміщення пружні, без повзучості.</translation>
    </message>
    <message>
      <source>Denmark</source>
      <translation>Данія</translation>
    </message>
    <message>
      <source>Depth of the effective tension area, mm</source>
      <translation>Висота ефективної розтягнутої зони, мм</translation>
    </message>
    <message>
      <source>Depth of the zone from the corner, X (confirmed in step 3)</source>
      <translation>Висота стиснутої зони від кута, X (підтверджується на кроці 3)</translation>
    </message>
    <message>
      <source>Depth, mm</source>
      <translation>Глибина, мм</translation>
    </message>
    <message>
      <source>Depth: {depth} mm</source>
      <translation>Висота: {depth} мм</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Підібрати</translation>
    </message>
    <message>
      <source>Design modulus</source>
      <translation>Розрахунковий модуль пружності</translation>
    </message>
    <message>
      <source>Design moment</source>
      <translation>Розрахунковий момент</translation>
    </message>
    <message>
      <source>Design reinforcement</source>
      <translation>Підбір арматури</translation>
    </message>
    <message>
      <source>Design resistances of a rectangle</source>
      <translation>Розрахункові опори прямокутного перерізу</translation>
    </message>
    <message>
      <source>Design strength</source>
      <translation>Розрахункова міцність</translation>
    </message>
    <message>
      <source>Design strength above Ø{diameter:g}</source>
      <translation>Розрахункова міцність понад Ø{diameter:g}</translation>
    </message>
    <message>
      <source>Design strength as links</source>
      <translation>Розрахункова міцність поперечної арматури</translation>
    </message>
    <message>
      <source>Design strength in compression</source>
      <translation>Розрахункова міцність на стиск</translation>
    </message>
    <message>
      <source>Design tensile strength</source>
      <translation>Розрахункова міцність на розтяг</translation>
    </message>
    <message>
      <source>Design the missing bars…</source>
      <translation>Підібрати відсутню арматуру…</translation>
    </message>
    <message>
      <source>Designed bars</source>
      <translation>Підібрана арматура</translation>
    </message>
    <message>
      <source>Designing the members…</source>
      <translation>Підбір арматури елементів…</translation>
    </message>
    <message>
      <source>Detailing</source>
      <translation>Конструювання</translation>
    </message>
    <message>
      <source>Detailing for torsion</source>
      <translation>Конструювання при крученні</translation>
    </message>
    <message>
      <source>Detailing for torsion. {rule}: {provided:g}, and {clause} asks for {sign} {required:g}.</source>
      <translation>Конструювання при крученні. {rule}: {provided:g}, а {clause} вимагає {sign} {required:g}.</translation>
    </message>
    <message>
      <source>Detailing: a slender column needs more reinforcement than this; give the length.</source>
      <translation>Конструювання: гнучкій колоні потрібно більше арматури; задайте довжину.</translation>
    </message>
    <message>
      <source>Detailing: the links are not known, so their size, spacing and cover are not checked.</source>
      <translation>Конструювання: хомути невідомі, тому їхні діаметр, крок і захисний шар не перевірено.</translation>
    </message>
    <message>
      <source>Deviation of the cover, mm</source>
      <translation>Допуск на захисний шар, мм</translation>
    </message>
    <message>
      <source>Diagram</source>
      <translation>Діаграма</translation>
    </message>
    <message>
      <source>Diagram of {force}</source>
      <translation>Епюра {force}</translation>
    </message>
    <message>
      <source>Diagrams</source>
      <translation>Діаграми</translation>
    </message>
    <message>
      <source>Diagrams and hand calculation</source>
      <translation>Діаграми та ручний розрахунок</translation>
    </message>
    <message>
      <source>Diameter of the links</source>
      <translation>Діаметр хомутів</translation>
    </message>
    <message>
      <source>Diameter of the main bars</source>
      <translation>Діаметр поздовжньої арматури</translation>
    </message>
    <message>
      <source>Diameter, mm</source>
      <translation>Діаметр, мм</translation>
    </message>
    <message>
      <source>Diameters, mm</source>
      <translation>Діаметри, мм</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Напрямок</translation>
    </message>
    <message>
      <source>Distance from the start, mm</source>
      <translation>Відстань від початку, мм</translation>
    </message>
    <message>
      <source>Distance from the start, x</source>
      <translation>Відстань від початку, x</translation>
    </message>
    <message>
      <source>Distance from the start; the load's forces at this place are used</source>
      <translation>Від початку; бере зусилля від навантаження в цьому місці</translation>
    </message>
    <message>
      <source>Distribution area</source>
      <translation>Розрахункова площа</translation>
    </message>
    <message>
      <source>Distribution area {symbol}</source>
      <translation>Розрахункова площа {symbol}</translation>
    </message>
    <message>
      <source>Do what its check asks for, or enlarge the section, and design it again.</source>
      <translation>Виконайте вказівки перевірки або збільште переріз і повторіть підбір.</translation>
    </message>
    <message>
      <source>Doubtful solids</source>
      <translation>Сумнівні тіла</translation>
    </message>
    <message>
      <source>Doubtful solids are not checked until you confirm them in Add or drop members: {names}.</source>
      <translation>Сумнівні тіла не перевіряються, доки ви не підтвердите їх командою «Додати або виключити елементи»: {names}.</translation>
    </message>
    <message>
      <source>Doubtful solids are not checked: {names}. Give --confirm-doubtful to check them all, or --confirm NAME.</source>
      <translation>Сумнівні тіла не перевіряються: {names}. Задайте --confirm-doubtful, щоб перевірити їх усі, або --confirm NAME.</translation>
    </message>
    <message>
      <source>Doubtful, not checked: {name}. {reason}</source>
      <translation>Під сумнівом, не перевірено: {name}. {reason}</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Завантажити</translation>
    </message>
    <message>
      <source>Downloading {names}…</source>
      <translation>Завантаження {names}…</translation>
    </message>
    <message>
      <source>Draw only the members that are selected now</source>
      <translation>Показувати лише елементи, вибрані зараз</translation>
    </message>
    <message>
      <source>Drawings and bars</source>
      <translation>Креслення та стрижні</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <translation>Побудова…</translation>
    </message>
    <message>
      <source>Drift is not checked: the frame has no service combination.</source>
      <translation>Горизонтальне переміщення не перевірено: каркас не має експлуатаційного сполучення.</translation>
    </message>
    <message>
      <source>Drift of the frame</source>
      <translation>Горизонтальне переміщення каркаса</translation>
    </message>
    <message>
      <source>Drop</source>
      <translation>Виключити</translation>
    </message>
    <message>
      <source>Drop members</source>
      <translation>Виключити елементи</translation>
    </message>
    <message>
      <source>Dynamic factor</source>
      <translation>Коефіцієнт динамічності</translation>
    </message>
    <message>
      <source>Dynamic peak</source>
      <translation>Динамічний пік</translation>
    </message>
    <message>
      <source>EN 1992-1-1 3.1.4, humidity {humidity:g} %, h0 = {size:.0f} mm</source>
      <translation>EN 1992-1-1 3.1.4, вологість {humidity:g} %, h0 = {size:.0f} мм</translation>
    </message>
    <message>
      <source>EN 1992-1-1 Annex B, humidity {humidity:g} %, loaded at {age:g} days, h0 = {size:.0f} mm</source>
      <translation>EN 1992-1-1, додаток B, вологість {humidity:g} %, вік під час навантаження {age:g} діб, h0 = {size:.0f} мм</translation>
    </message>
    <message>
      <source>Each force is drawn in the plane of the frame where it is greatest.</source>
      <translation>Кожне зусилля показано в тій площині каркаса, де воно найбільше.</translation>
    </message>
    <message>
      <source>Each slab is rigid in its plane and ties its floor, so its beams show no axial force.</source>
      <translation>Кожна плита жорстка у своїй площині та зв’язує перекриття, тому в її балках немає поздовжньої сили.</translation>
    </message>
    <message>
      <source>Each span between them is checked.</source>
      <translation>Перевірено кожен проліт між ними.</translation>
    </message>
    <message>
      <source>Edition</source>
      <translation>Редакція</translation>
    </message>
    <message>
      <source>Edition of the steel table</source>
      <translation>Редакція таблиці арматури</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>Змінити…</translation>
    </message>
    <message>
      <source>Effective depth {symbol}</source>
      <translation>Робоча висота {symbol}</translation>
    </message>
    <message>
      <source>Effective length given</source>
      <translation>Задана розрахункова довжина</translation>
    </message>
    <message>
      <source>Effective length l0, mm</source>
      <translation>Розрахункова довжина l0, мм</translation>
    </message>
    <message>
      <source>Effective length l₀, mm</source>
      <translation>Розрахункова довжина l₀, мм</translation>
    </message>
    <message>
      <source>Effective tension area {symbol}, mm²</source>
      <translation>Ефективна площа розтягнутого бетону {symbol}, мм²</translation>
    </message>
    <message>
      <source>Effective width of the flanges ({clause})</source>
      <translation>Розрахункова ширина полиць ({clause})</translation>
    </message>
    <message>
      <source>Elastic peak stress of the bars divided by their yield stress</source>
      <translation>Відношення пружного пікового напруження арматури до межі текучості</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Вигляд збоку</translation>
    </message>
    <message>
      <source>Elevation, with the foot on the left</source>
      <translation>Вигляд збоку, низ колони ліворуч</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Кодування</translation>
    </message>
    <message>
      <source>End moments</source>
      <translation>Кінцеві моменти</translation>
    </message>
    <message>
      <source>End, mm</source>
      <translation>Кінець, мм</translation>
    </message>
    <message>
      <source>Enlarge</source>
      <translation>Збільшити</translation>
    </message>
    <message>
      <source>Enlarge the column's section both ways, so that its bars lie further apart.</source>
      <translation>Збільште переріз колони в обох напрямках, щоб її стрижні стояли рідше.</translation>
    </message>
    <message>
      <source>Envelopes are checked in every combination of their Max and Min forces, which is conservative: {cases}.</source>
      <translation>Обвідні перевірено за всіх поєднань їхніх зусиль Max і Min, що йде в запас: {cases}.</translation>
    </message>
    <message>
      <source>Envelopes of the forces</source>
      <translation>Обвідні епюри зусиль</translation>
    </message>
    <message>
      <source>Equivalent diameter of a bundle</source>
      <translation>Еквівалентний діаметр пучка</translation>
    </message>
    <message>
      <source>Even the largest ρ in the table, {most:g}, is not enough; enlarge the section.</source>
      <translation>Жодного ρ з таблиці, до {most:g} включно, не досить; збільште переріз.</translation>
    </message>
    <message>
      <source>Every load is long-term</source>
      <translation>Усі навантаження тривалі</translation>
    </message>
    <message>
      <source>Example building</source>
      <translation>Приклад будівлі</translation>
    </message>
    <message>
      <source>Example frame</source>
      <translation>Приклад каркаса</translation>
    </message>
    <message>
      <source>Excluded by the user, so it is not checked.</source>
      <translation>Виключено користувачем: не перевіряється.</translation>
    </message>
    <message>
      <source>Excludes others of the group</source>
      <translation>Виключає інші з групи</translation>
    </message>
    <message>
      <source>Explore</source>
      <translation>Огляд</translation>
    </message>
    <message>
      <source>Export the diagram</source>
      <translation>Експорт діаграми</translation>
    </message>
    <message>
      <source>Export the results</source>
      <translation>Експорт результатів</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Експорт…</translation>
    </message>
    <message>
      <source>Exposure</source>
      <translation>Клас середовища</translation>
    </message>
    <message>
      <source>Exposure {exposure}, aggregate up to {size:g} mm. Links are taken to lie directly round the main bars.</source>
      <translation>Клас середовища {exposure}, заповнювач до {size:g} мм. Прийнято, що хомути прилягають до поздовжніх стрижнів.</translation>
    </message>
    <message>
      <source>Extra steel for a shared mark, %</source>
      <translation>Перевитрата сталі на спільну марку, %</translation>
    </message>
    <message>
      <source>FRdu with the greatest Ac1 that fits</source>
      <translation>FRdu за найбільшої можливої Ac1</translation>
    </message>
    <message>
      <source>Face {face}: {symbol}</source>
      <translation>Грань {face}: {symbol}</translation>
    </message>
    <message>
      <source>Factor included in {symbol}</source>
      <translation>Коефіцієнт, врахований у {symbol}</translation>
    </message>
    <message>
      <source>Factor on the full load at cracking</source>
      <translation>Множник до повного навантаження під час утворення тріщини</translation>
    </message>
    <message>
      <source>Factor on the load</source>
      <translation>Множник до навантаження</translation>
    </message>
    <message>
      <source>Factor on the load at failure</source>
      <translation>Множник до навантаження під час руйнування</translation>
    </message>
    <message>
      <source>Factor αcc on fcd</source>
      <translation>Коефіцієнт αcc до fcd</translation>
    </message>
    <message>
      <source>Factors</source>
      <translation>Коефіцієнти</translation>
    </message>
    <message>
      <source>Fail</source>
      <translation>Порушення</translation>
    </message>
    <message>
      <source>Failure, Nmax</source>
      <translation>Руйнування, Nmax</translation>
    </message>
    <message>
      <source>Failure: {moment} kN·m</source>
      <translation>Руйнування: {moment} кН·м</translation>
    </message>
    <message>
      <source>Feet of the columns</source>
      <translation>Низ колон</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Фільтр</translation>
    </message>
    <message>
      <source>Finding the frame…</source>
      <translation>Пошук каркаса…</translation>
    </message>
    <message>
      <source>Finding the members…</source>
      <translation>Пошук елементів…</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Висновки</translation>
    </message>
    <message>
      <source>Finishes and partitions</source>
      <translation>Підлоги й перегородки</translation>
    </message>
    <message>
      <source>Finishes and partitions, kPa</source>
      <translation>Підлоги й перегородки, кПа</translation>
    </message>
    <message>
      <source>Finland</source>
      <translation>Фінляндія</translation>
    </message>
    <message>
      <source>First crack, Ncrc</source>
      <translation>Перша тріщина, Ncrc</translation>
    </message>
    <message>
      <source>First mesh depth, mm</source>
      <translation>Глибина першої, мм</translation>
    </message>
    <message>
      <source>First values</source>
      <translation>Перші значення</translation>
    </message>
    <message>
      <source>First yield in tension: {moment} kN·m</source>
      <translation>Текучість за розтягу: {moment} кН·м</translation>
    </message>
    <message>
      <source>First-order moment with imperfection</source>
      <translation>Момент першого порядку з недосконалістю</translation>
    </message>
    <message>
      <source>Flange</source>
      <translation>Полиця</translation>
    </message>
    <message>
      <source>Flip x and y</source>
      <translation>Обернути x та y</translation>
    </message>
    <message>
      <source>Floors and roofs</source>
      <translation>Перекриття й покриття</translation>
    </message>
    <message>
      <source>For comparison: the factor η of SP 63.13330 8.1.15</source>
      <translation>Для порівняння: коефіцієнт η за СП 63.13330, п. 8.1.15</translation>
    </message>
    <message>
      <source>For comparison: the nominal curvature of EN 1992-1-1 5.8.8</source>
      <translation>Для порівняння: номінальна кривизна за EN 1992-1-1, п. 5.8.8</translation>
    </message>
    <message>
      <source>For this load, the table gives a required ρ = {rho:.5f}.</source>
      <translation>Зворотна інтерполяція за таблицею дає ρ = {rho:.5f}.</translation>
    </message>
    <message>
      <source>Force against crack width</source>
      <translation>Залежність між силою та розкриттям тріщини</translation>
    </message>
    <message>
      <source>Force at {width:g} mm crack</source>
      <translation>Сила за тріщини {width:g} мм</translation>
    </message>
    <message>
      <source>Force on the pad N</source>
      <translation>Сила на площадці N</translation>
    </message>
    <message>
      <source>Force on the pad {symbol}</source>
      <translation>Сила на площадці {symbol}</translation>
    </message>
    <message>
      <source>Force, kN</source>
      <translation>Сила, кН</translation>
    </message>
    <message>
      <source>Forces</source>
      <translation>Зусилля</translation>
    </message>
    <message>
      <source>Forces at failure</source>
      <translation>Зусилля під час руйнування</translation>
    </message>
    <message>
      <source>Forces from</source>
      <translation>Джерело зусиль</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>Form of the links</source>
      <translation>Форма хомутів</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Формула</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Каркас</translation>
    </message>
    <message>
      <source>Frame of {document}</source>
      <translation>Каркас: {document}</translation>
    </message>
    <message>
      <source>Frame settings</source>
      <translation>Параметри каркаса</translation>
    </message>
    <message>
      <source>France</source>
      <translation>Франція</translation>
    </message>
    <message>
      <source>FreeCAD cannot be loaded into this Python ({cause}). Install FreeCAD, or set {variable} to its folder.</source>
      <translation>FreeCAD не вдається завантажити в цей Python ({cause}). Установіть FreeCAD або вкажіть його теку в {variable}.</translation>
    </message>
    <message>
      <source>FreeCAD could not read {path} ({cause}); see whether it opens in FreeCAD itself.</source>
      <translation>FreeCAD не зміг прочитати {path} ({cause}); перевірте, чи відкривається файл у самому FreeCAD.</translation>
    </message>
    <message>
      <source>From the member's start, mm</source>
      <translation>Від початку елемента, мм</translation>
    </message>
    <message>
      <source>From x = {start} to {end} mm, {first} + {second} are lapped. One bar of each pair is counted: the thinner, unless the thicker runs on for {count} diameters.</source>
      <translation>Від x = {start} до {end} мм стрижні {first} + {second} з’єднано внапуск. З кожної пари враховано один стрижень: тонший, якщо товщий не продовжується ще на {count} діаметрів.</translation>
    </message>
    <message>
      <source>From {start:g} to {end:g} mm: {why}</source>
      <translation>Від {start:g} до {end:g} мм: {why}</translation>
    </message>
    <message>
      <source>Full load</source>
      <translation>Повне навантаження</translation>
    </message>
    <message>
      <source>Full load, short-term</source>
      <translation>Повне навантаження, нетривала дія</translation>
    </message>
    <message>
      <source>Full load, short-term, cracked</source>
      <translation>Повне навантаження, нетривала дія, з тріщинами</translation>
    </message>
    <message>
      <source>Full load, short-term, uncracked</source>
      <translation>Повне навантаження, нетривала дія, без тріщин</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Загальні</translation>
    </message>
    <message>
      <source>General solver</source>
      <translation>Загальний розрахунок</translation>
    </message>
    <message>
      <source>General solver, bilinear</source>
      <translation>Загальний розрахунок, дволінійні</translation>
    </message>
    <message>
      <source>General solver, the member's diagrams</source>
      <translation>Загальний розрахунок, діаграми елемента</translation>
    </message>
    <message>
      <source>Germany</source>
      <translation>Німеччина</translation>
    </message>
    <message>
      <source>Give it as the option flange_steel.</source>
      <translation>Задайте її параметром flange_steel.</translation>
    </message>
    <message>
      <source>Give its kind.</source>
      <translation>Задайте його тип.</translation>
    </message>
    <message>
      <source>Give more stations and the shear forces, or give the side loads.</source>
      <translation>Задайте більше перерізів і поперечні сили або задайте поперечні навантаження.</translation>
    </message>
    <message>
      <source>Give the length.</source>
      <translation>Задайте довжину.</translation>
    </message>
    <message>
      <source>Give the links.</source>
      <translation>Задайте хомути.</translation>
    </message>
    <message>
      <source>Give the number of bars round the perimeter, or their greatest spacing.</source>
      <translation>Задайте кількість стрижнів по периметру або їхній найбільший крок.</translation>
    </message>
    <message>
      <source>Give the selected members their materials, bars and loads, all at once</source>
      <translation>Задати матеріали, арматуру й навантаження одразу всім вибраним елементам</translation>
    </message>
    <message>
      <source>Give the spans.</source>
      <translation>Задайте прольоти.</translation>
    </message>
    <message>
      <source>Give the supports.</source>
      <translation>Задайте опори.</translation>
    </message>
    <message>
      <source>Give the sustained share; 0 means that the load is short-term.</source>
      <translation>Задайте тривалу частку; 0 означає, що навантаження короткочасне.</translation>
    </message>
    <message>
      <source>Give the use of each case.</source>
      <translation>Задайте призначення кожного завантаження.</translation>
    </message>
    <message>
      <source>Give the whole moment at each fixed end.</source>
      <translation>Задайте повний момент у кожному защемленні.</translation>
    </message>
    <message>
      <source>Governed by</source>
      <translation>Визначальний чинник</translation>
    </message>
    <message>
      <source>Governing check</source>
      <translation>Визначальна перевірка</translation>
    </message>
    <message>
      <source>Governing load</source>
      <translation>Визначальне навантаження</translation>
    </message>
    <message>
      <source>Governing place</source>
      <translation>Визначальне місце</translation>
    </message>
    <message>
      <source>Governing section</source>
      <translation>Визначальний переріз</translation>
    </message>
    <message>
      <source>Greater side h</source>
      <translation>Більша сторона h</translation>
    </message>
    <message>
      <source>Greatest admissible force, long-term</source>
      <translation>Найбільша допустима тривала сила</translation>
    </message>
    <message>
      <source>Greatest admissible force, short-term</source>
      <translation>Найбільша допустима короткочасна сила</translation>
    </message>
    <message>
      <source>Greatest bar strain {symbol}, ‰</source>
      <translation>Найбільша деформація арматури {symbol}, ‰</translation>
    </message>
    <message>
      <source>Greatest change of a support moment</source>
      <translation>Найбільша зміна опорного моменту</translation>
    </message>
    <message>
      <source>Greatest concrete strain {symbol}, ‰</source>
      <translation>Найбільша деформація бетону {symbol}, ‰</translation>
    </message>
    <message>
      <source>Greatest deflection at failure, along z and along y, mm</source>
      <translation>Найбільший прогин під час руйнування, уздовж z і вздовж y, мм</translation>
    </message>
    <message>
      <source>Greatest deflection before creep</source>
      <translation>Найбільший прогин без повзучості</translation>
    </message>
    <message>
      <source>Greatest deflection, mm</source>
      <translation>Найбільший прогин, мм</translation>
    </message>
    <message>
      <source>Greatest reinforcement</source>
      <translation>Максимальне армування</translation>
    </message>
    <message>
      <source>Greatest spacing that counts</source>
      <translation>Найбільший крок, що враховується</translation>
    </message>
    <message>
      <source>Greatest spacing, mm</source>
      <translation>Найбільший крок, мм</translation>
    </message>
    <message>
      <source>Greatest, MPa</source>
      <translation>Найбільше, МПа</translation>
    </message>
    <message>
      <source>Grids</source>
      <translation>Ряди значень</translation>
    </message>
    <message>
      <source>Hand calculation</source>
      <translation>Ручний розрахунок</translation>
    </message>
    <message>
      <source>Hand calculation: the data</source>
      <translation>Ручний розрахунок: вихідні дані</translation>
    </message>
    <message>
      <source>Hand check</source>
      <translation>Ручна перевірка</translation>
    </message>
    <message>
      <source>Hand check: {verdict}</source>
      <translation>Ручна перевірка: {verdict}</translation>
    </message>
    <message>
      <source>Hand check: {verdict}, utilisation {usage}</source>
      <translation>Ручна перевірка: {verdict}, коефіцієнт використання {usage}</translation>
    </message>
    <message>
      <source>Header row</source>
      <translation>Рядок заголовків</translation>
    </message>
    <message>
      <source>Height, mm</source>
      <translation>Висота, мм</translation>
    </message>
    <message>
      <source>Held about {axis}</source>
      <translation>Закріплено навколо {axis}</translation>
    </message>
    <message>
      <source>Held along {axis}</source>
      <translation>Закріплено вздовж {axis}</translation>
    </message>
    <message>
      <source>Held by a slab</source>
      <translation>Утримується плитою</translation>
    </message>
    <message>
      <source>Hinge</source>
      <translation>Шарнір</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Реалізується</translation>
    </message>
    <message>
      <source>Hole (y; z)</source>
      <translation>Отвір (y; z)</translation>
    </message>
    <message>
      <source>How much heavier a member's cage may get, so that similar members have the same one</source>
      <translation>Наскільки важчим може стати каркас елемента, щоб подібні елементи мали однаковий</translation>
    </message>
    <message>
      <source>How to read this report</source>
      <translation>Як читати цей звіт</translation>
    </message>
    <message>
      <source>Humidity, %</source>
      <translation>Вологість, %</translation>
    </message>
    <message>
      <source>If empty, it is measured from the solid</source>
      <translation>Якщо не задано — вимірюється за тілом</translation>
    </message>
    <message>
      <source>If empty, the shear is the slope of the moment diagram</source>
      <translation>Якщо не задано — похідна моменту</translation>
    </message>
    <message>
      <source>If it is a column or a beam, confirm it.</source>
      <translation>Якщо це колона чи балка, підтвердьте її.</translation>
    </message>
    <message>
      <source>If it is a concrete column or beam, correct the model; if not, drop it from the check.</source>
      <translation>Якщо це залізобетонна колона чи балка, виправте модель; якщо ні, виключіть об’єкт із перевірки.</translation>
    </message>
    <message>
      <source>If they are not given, both ends are taken as pinned, with a caution where that decides.</source>
      <translation>Якщо їх не задано, обидва кінці вважаються шарнірними, із застереженням там, де це вирішує.</translation>
    </message>
    <message>
      <source>If this is a strip of a slab, set the option slab.</source>
      <translation>Якщо це смуга плити, задайте параметр slab.</translation>
    </message>
    <message>
      <source>Imperfection</source>
      <translation>Недосконалість</translation>
    </message>
    <message>
      <source>Imperfection added to M/N, mm</source>
      <translation>Недосконалість, додана до M/N, мм</translation>
    </message>
    <message>
      <source>Imperfections</source>
      <translation>Недосконалості</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Імпортувати</translation>
    </message>
    <message>
      <source>Import from {source}</source>
      <translation>Імпорт із {source}</translation>
    </message>
    <message>
      <source>Import loads</source>
      <translation>Імпорт навантажень</translation>
    </message>
    <message>
      <source>Import loads from {table}</source>
      <translation>Імпорт навантажень із {table}</translation>
    </message>
    <message>
      <source>Importance factor γn</source>
      <translation>Коефіцієнт відповідальності γn</translation>
    </message>
    <message>
      <source>Imported from {source}. It is changed in the sheet “{sheet}”.</source>
      <translation>Імпортовано з {source}. Змінюється в таблиці «{sheet}».</translation>
    </message>
    <message>
      <source>Imported loads</source>
      <translation>Імпортовані навантаження</translation>
    </message>
    <message>
      <source>Imposed load on beams</source>
      <translation>Корисне навантаження на балки</translation>
    </message>
    <message>
      <source>Imposed load on floors</source>
      <translation>Корисне навантаження на перекриття</translation>
    </message>
    <message>
      <source>Imposed load on roofs</source>
      <translation>Корисне навантаження на покриття</translation>
    </message>
    <message>
      <source>Imposed on floors, kPa</source>
      <translation>Корисне на перекриття, кПа</translation>
    </message>
    <message>
      <source>Imposed on roofs, kPa</source>
      <translation>Корисне на покриття, кПа</translation>
    </message>
    <message>
      <source>Imposed, kN/m</source>
      <translation>Корисне, кН/м</translation>
    </message>
    <message>
      <source>Impulse at cracking</source>
      <translation>Імпульс тріщини</translation>
    </message>
    <message>
      <source>In all</source>
      <translation>Усього</translation>
    </message>
    <message>
      <source>In another plane: does not pass</source>
      <translation>В іншій площині: НЕ проходить</translation>
    </message>
    <message>
      <source>In another plane: passes</source>
      <translation>В іншій площині: проходить</translation>
    </message>
    <message>
      <source>In one member</source>
      <translation>В одному елементі</translation>
    </message>
    <message>
      <source>In our units and signs: compression is positive</source>
      <translation>У наших одиницях і знаках: стиск додатний</translation>
    </message>
    <message>
      <source>In service M/W = {stress:.2f} MPa &gt; f_W = {f_W:.2f} MPa: cracks form.</source>
      <translation>Від експлуатаційного навантаження M/W = {stress:.2f} МПа &gt; f_W = {f_W:.2f} МПа: тріщини утворюються.</translation>
    </message>
    <message>
      <source>In service M/W = {stress:.2f} MPa ≤ f_W = {f_W:.2f} MPa: no cracks.</source>
      <translation>Від експлуатаційного навантаження M/W = {stress:.2f} МПа ≤ f_W = {f_W:.2f} МПа: тріщин немає.</translation>
    </message>
    <message>
      <source>In the column's axes. If empty, the pad is centred on the centroid</source>
      <translation>В осях колони; якщо не задано — центр ваги</translation>
    </message>
    <message>
      <source>In the frame, {name} has its solid's length, not the one that was typed.</source>
      <translation>У каркасі {name} має довжину свого тіла, а не введену.</translation>
    </message>
    <message>
      <source>In torsion</source>
      <translation>На кручення</translation>
    </message>
    <message>
      <source>Include the concrete's own weight</source>
      <translation>Містить власну вагу бетону</translation>
    </message>
    <message>
      <source>Increase the beam's depth, so that it needs fewer bars.</source>
      <translation>Збільште висоту балки, щоб їй було потрібно менше стрижнів.</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Вихідні дані</translation>
    </message>
    <message>
      <source>Inputs and checks</source>
      <translation>Вихідні дані та перевірки</translation>
    </message>
    <message>
      <source>Installed into {folder}. Restart FreeCAD.</source>
      <translation>Установлено в {folder}. Перезапустіть FreeCAD.</translation>
    </message>
    <message>
      <source>It blows toward, ° from +X</source>
      <translation>Дме в напрямку, ° від +X</translation>
    </message>
    <message>
      <source>It coincides with {name}.</source>
      <translation>Об’єкт збігається з {name}.</translation>
    </message>
    <message>
      <source>It coincides with {name}; delete one of them.</source>
      <translation>Тіло збігається з {name}; видаліть одне з них.</translation>
    </message>
    <message>
      <source>It comes from the frame's analysis. The least and the greatest value along the member are shown.</source>
      <translation>Отримано з розрахунку каркаса. Показано найменше й найбільше значення вздовж елемента.</translation>
    </message>
    <message>
      <source>It comes from the sheet “{sheet}”, and is changed there.</source>
      <translation>Узято з таблиці «{sheet}»; змінюється там само.</translation>
    </message>
    <message>
      <source>It crushes the flange; thicken the flange or use a stronger concrete.</source>
      <translation>Він руйнує бетон полиці; потовщіть полицю або візьміть міцніший бетон.</translation>
    </message>
    <message>
      <source>It has more than {count} main bars. Divide it into members.</source>
      <translation>Кількість поздовжніх стрижнів перевищує {count}. Розділіть об’єкт на елементи.</translation>
    </message>
    <message>
      <source>It has no shape. Recompute it, or for a NativeIFC object set its Shape Mode to Shape.</source>
      <translation>Об’єкт не має форми. Переобчисліть його, а для об’єкта NativeIFC задайте Shape Mode = Shape.</translation>
    </message>
    <message>
      <source>It has not been checked yet.</source>
      <translation>Елемент ще не перевірено.</translation>
    </message>
    <message>
      <source>It has the proportions of a footing or a block.</source>
      <translation>Об’єкт має пропорції фундаменту або блока.</translation>
    </message>
    <message>
      <source>It has the proportions of a slab or a wall.</source>
      <translation>Об’єкт має пропорції плити або стіни.</translation>
    </message>
    <message>
      <source>It has the proportions of a slab.</source>
      <translation>Об’єкт має пропорції плити.</translation>
    </message>
    <message>
      <source>It has the proportions of a wall.</source>
      <translation>Об’єкт має пропорції стіни.</translation>
    </message>
    <message>
      <source>It hosts bars.</source>
      <translation>Об’єкту належать стрижні.</translation>
    </message>
    <message>
      <source>It is a layer of the slab {name}.</source>
      <translation>Це шар плити {name}.</translation>
    </message>
    <message>
      <source>It is a load, but no beam, slab or wall is under it.</source>
      <translation>Це навантаження, але під ним немає балки, плити чи стіни.</translation>
    </message>
    <message>
      <source>It is a part of the foundation.</source>
      <translation>Це частина фундаменту.</translation>
    </message>
    <message>
      <source>It is as narrow as timber, and nothing says that it is concrete.</source>
      <translation>Об’єкт вузький, як дерев’яний брус, і ніщо не вказує на бетон.</translation>
    </message>
    <message>
      <source>It is assumed that RotationSection does not rotate the results; check the axes of {names}.</source>
      <translation>Прийнято, що RotationSection не повертає результатів; перевірте осі: {names}.</translation>
    </message>
    <message>
      <source>It is elastic, without creep.</source>
      <translation>Переміщення пружні, без повзучості.</translation>
    </message>
    <message>
      <source>It is enough that the concrete alone holds, or that the struts, the links and the section all hold.</source>
      <translation>Достатньо, щоб витримував сам бетон або щоб витримували стиснуті смуги, хомути й переріз.</translation>
    </message>
    <message>
      <source>It is neither a flat slab nor an upright wall of straight legs.</source>
      <translation>Це не плоска плита й не вертикальна стіна з прямих ділянок.</translation>
    </message>
    <message>
      <source>It is no part of the frame, so it is checked only under its own loads.</source>
      <translation>Елемент не входить до каркаса, тому його перевірено лише на власні навантаження.</translation>
    </message>
    <message>
      <source>It is not concrete.</source>
      <translation>Це не бетон.</translation>
    </message>
    <message>
      <source>It is not given how the column is cast.</source>
      <translation>Не задано, як бетонують колону.</translation>
    </message>
    <message>
      <source>It is not given how the column is cast. The frame's load factor of {factor:.2f} may fall below 1 if its columns are cast upright in lifts over 1.5 m. Set the option vertical_casting.</source>
      <translation>Не задано, як бетонують колону. Коефіцієнт запасу каркаса {factor:.2f} може стати меншим за 1, якщо колони бетонують вертикально шарами понад 1.5 м. Задайте параметр vertical_casting.</translation>
    </message>
    <message>
      <source>It is not given how the feet are held, and they are taken as fixed.</source>
      <translation>Не задано, як закріплено низ колон, тому прийнято защемлення.</translation>
    </message>
    <message>
      <source>It is not given how the feet are held, and they are taken as fixed. If they are pinned, the frame does not stand. Set feet in the frame's settings.</source>
      <translation>Не задано, як закріплено низ колон, тому прийнято защемлення. Із шарнірами каркас не встоїть. Задайте низ колон (feet) у параметрах каркаса.</translation>
    </message>
    <message>
      <source>It is outside the method: take these bars as a start, and make the check that its caution names.</source>
      <translation>Елемент виходить за межі методу: візьміть ці стрижні за початкові й виконайте перевірку, названу в застереженні.</translation>
    </message>
    <message>
      <source>It is short and flat, like a step, a small slab or a footing.</source>
      <translation>Об’єкт короткий і плоский, як сходинка, мала плита чи фундамент.</translation>
    </message>
    <message>
      <source>It is taken as a strip of a slab, which needs links only where shear asks for them.</source>
      <translation>Елемент прийнято за смугу плити, якій хомути потрібні лише за розрахунком на поперечну силу.</translation>
    </message>
    <message>
      <source>It is too small for a column or a beam.</source>
      <translation>Об’єкт замалий для колони чи балки.</translation>
    </message>
    <message>
      <source>It is too thin for concrete: a steel profile or a plate.</source>
      <translation>Об’єкт затонкий для бетону: це сталевий профіль або пластина.</translation>
    </message>
    <message>
      <source>It lies at the bottom of the model, like a strip foundation.</source>
      <translation>Об’єкт лежить унизу моделі, як стрічковий фундамент.</translation>
    </message>
    <message>
      <source>It lies beside a like solid at a step's height, as in a stair.</source>
      <translation>Об’єкт лежить поряд із подібним тілом на висоті сходинки, як у сходах.</translation>
    </message>
    <message>
      <source>It lies inside {name}, like a cast-in part.</source>
      <translation>Об’єкт лежить усередині {name}, як закладна деталь.</translation>
    </message>
    <message>
      <source>It lies inside {name}, whose concrete counts once.</source>
      <translation>Тіло лежить усередині {name}, чий бетон враховано один раз.</translation>
    </message>
    <message>
      <source>It lies on the slab {name}.</source>
      <translation>Тіло лежить на плиті {name}.</translation>
    </message>
    <message>
      <source>It lies under the frame's supports, as a part of the foundation, and gets no forces.</source>
      <translation>Тіло лежить під опорами каркаса як частина фундаменту і не отримує зусиль.</translation>
    </message>
    <message>
      <source>It meets no column, beam or concrete wall.</source>
      <translation>Тіло не торкається жодної колони, балки чи бетонної стіни.</translation>
    </message>
    <message>
      <source>It rests on nothing, as the frame has no slab or beam for it. Draw one, or delete this load. For a frame without slabs, untick them in Building loads.</source>
      <translation>Навантаження ні на що не спирається: у каркасі немає для нього плити чи балки. Накресліть її або видаліть це навантаження. Для каркаса без плит зніміть їхню позначку у вікні «Навантаження на будівлю».</translation>
    </message>
    <message>
      <source>It stands apart from the columns and beams.</source>
      <translation>Тіло стоїть окремо від колон і балок.</translation>
    </message>
    <message>
      <source>It stops just short of {name}, which may be meant to bear it.</source>
      <translation>Воно трохи не доходить до {name}, що, можливо, має його нести.</translation>
    </message>
    <message>
      <source>It thickens the slab {name}, and counts with it.</source>
      <translation>Воно потовщує плиту {name} і враховується разом із нею.</translation>
    </message>
    <message>
      <source>Italy</source>
      <translation>Італія</translation>
    </message>
    <message>
      <source>Its area {symbol}, mm²</source>
      <translation>Її площа {symbol}, мм²</translation>
    </message>
    <message>
      <source>Its axis is not clear from its shape or type. It is taken as a beam {length:.0f} mm long; if that is wrong, set the axis.</source>
      <translation>За формою чи типом вісь елемента неоднозначна. Його прийнято за балку завдовжки {length:.0f} мм; якщо це не так, задайте вісь.</translation>
    </message>
    <message>
      <source>Its axis is not clear from its shape or type. It is taken as a column {length:.0f} mm high; if that is wrong, set the axis.</source>
      <translation>За формою чи типом вісь елемента неоднозначна. Його прийнято за колону заввишки {length:.0f} мм; якщо це не так, задайте вісь.</translation>
    </message>
    <message>
      <source>Its case {case} is given twice; rename or remove one.</source>
      <translation>Завантаження {case} задано для елемента двічі; перейменуйте або видаліть одне.</translation>
    </message>
    <message>
      <source>Its code is {own}, but the frame's loads follow {code}; give both the same code.</source>
      <translation>Його норми — {own}, а навантаження каркаса задано за {code}; виберіть для обох однакові норми.</translation>
    </message>
    <message>
      <source>Its contents are not loaded. Expand it in the tree.</source>
      <translation>Вміст об’єкта не завантажено. Розгорніть його в дереві.</translation>
    </message>
    <message>
      <source>Its contents are not loaded. Expand it, or set its Shape Mode to Shape.</source>
      <translation>Вміст об’єкта не завантажено. Розгорніть його або задайте Shape Mode = Shape.</translation>
    </message>
    <message>
      <source>Its depth x, mm</source>
      <translation>Її висота x, мм</translation>
    </message>
    <message>
      <source>Its diagram</source>
      <translation>Його діаграма</translation>
    </message>
    <message>
      <source>Its forces at failure</source>
      <translation>Зусилля в ньому під час руйнування</translation>
    </message>
    <message>
      <source>Its forces depend on something that the model lacks. {reason}</source>
      <translation>Його зусилля залежать від того, чого бракує в моделі. {reason}</translation>
    </message>
    <message>
      <source>Its greatest moment lies between the stored points; raise NumPointsMoment.</source>
      <translation>Найбільший момент припадає між збереженими точками; збільште NumPointsMoment.</translation>
    </message>
    <message>
      <source>Its hinge lies beyond its joint, so it would not act. End it at the axis or the face of its support.</source>
      <translation>Його шарнір лежить за вузлом і тому не працював би. Закінчіть елемент на осі або на грані опори.</translation>
    </message>
    <message>
      <source>Its imported forces could not be used. {reason} After that, import the forces again, or delete “{record}”.</source>
      <translation>Імпортовані зусилля не вдалося використати. {reason} Потім імпортуйте їх знову або видаліть «{record}».</translation>
    </message>
    <message>
      <source>Its long-term part</source>
      <translation>Її тривала частина</translation>
    </message>
    <message>
      <source>Its material, {material}, is not concrete.</source>
      <translation>Матеріал об’єкта, {material}, — не бетон.</translation>
    </message>
    <message>
      <source>Its name suggests a foundation.</source>
      <translation>Назва об’єкта вказує на фундамент.</translation>
    </message>
    <message>
      <source>Its name suggests a slab, a step, a fixing, or a part that is not concrete.</source>
      <translation>Назва об’єкта вказує на плиту, сходинку, кріплення або деталь не з бетону.</translation>
    </message>
    <message>
      <source>Its offset from the centroid, y and z</source>
      <translation>Її зміщення від центра ваги, y і z</translation>
    </message>
    <message>
      <source>Its own loads are checked too, between the same restraints, so they must include the frame's sway.</source>
      <translation>Власні навантаження елемента теж перевірено, між тими самими закріпленнями, тому вони мають враховувати зміщення каркаса.</translation>
    </message>
    <message>
      <source>Its part along y</source>
      <translation>Його складова вздовж y</translation>
    </message>
    <message>
      <source>Its part along z</source>
      <translation>Його складова вздовж z</translation>
    </message>
    <message>
      <source>Its part from shrinkage</source>
      <translation>Його частина від усадки</translation>
    </message>
    <message>
      <source>Its part that is sure to act, q1</source>
      <translation>Його частина, що напевно діє, q1</translation>
    </message>
    <message>
      <source>Its section is a triangle, like a step or a fillet.</source>
      <translation>Переріз об’єкта трикутний, як у сходинки чи вута.</translation>
    </message>
    <message>
      <source>Its shape</source>
      <translation>Параметри її форми</translation>
    </message>
    <message>
      <source>Its shape is missing or cannot be built. Export it as a solid.</source>
      <translation>Форми об’єкта немає або її не вдається побудувати. Експортуйте його як тіло.</translation>
    </message>
    <message>
      <source>Its slab cannot be taken as triangles and trapezoids, so the slab carries a part of the load in its place. Reinforce the slab for its moments.</source>
      <translation>Її плиту не можна розкласти на трикутники й трапеції, тому плита несе частину навантаження замість неї. Заармуйте плиту на її моменти.</translation>
    </message>
    <message>
      <source>Its solid has been deleted.</source>
      <translation>Тіло елемента видалено.</translation>
    </message>
    <message>
      <source>Its solid was deleted, or has been split into several solids. Select the member again.</source>
      <translation>Тіло елемента зникло або розпалося на кілька. Виберіть елемент знову.</translation>
    </message>
    <message>
      <source>Its stability comes from the frame, so it relies on the joints and supports as they are modelled.</source>
      <translation>Стійкість елемента визначено з розрахунку каркаса, тому вона залежить від вузлів і опор, заданих у моделі.</translation>
    </message>
    <message>
      <source>Its stations begin at {x:g} mm; measure x from the member's start.</source>
      <translation>Перерізи елемента починаються з {x:g} мм; відлічуйте x від його початку.</translation>
    </message>
    <message>
      <source>Its stations end at {x:g} mm, but it is {length:g} mm long; check the unit of x and the name.</source>
      <translation>Перерізи елемента закінчуються на {x:g} мм, а його довжина {length:g} мм; перевірте одиницю x і назву.</translation>
    </message>
    <message>
      <source>Its type is Member, and nothing says that it is concrete.</source>
      <translation>Тип об’єкта — Member, і ніщо не вказує на бетон.</translation>
    </message>
    <message>
      <source>Its type is {type}, not a column or a beam.</source>
      <translation>Тип об’єкта — {type}, а не колона чи балка.</translation>
    </message>
    <message>
      <source>Its type is {type}, which is no part of a frame.</source>
      <translation>Його тип — {type}, і він не є частиною каркаса.</translation>
    </message>
    <message>
      <source>Its weight and the loads on it go to what bears it. It stiffens nothing.</source>
      <translation>Його вага й навантаження на ньому передаються на те, що його несе. Жорсткості воно не додає.</translation>
    </message>
    <message>
      <source>Its weight goes to the ground.</source>
      <translation>Його вага передається на ґрунт.</translation>
    </message>
    <message>
      <source>Joint</source>
      <translation>Стик</translation>
    </message>
    <message>
      <source>Joint cracking</source>
      <translation>Тріщини в стику</translation>
    </message>
    <message>
      <source>Joint {name}</source>
      <translation>Стик {name}</translation>
    </message>
    <message>
      <source>Joint {name} has no pad; type in its size.</source>
      <translation>Стик {name} не має площадки; уведіть її розмір.</translation>
    </message>
    <message>
      <source>Joint {name} has too little transverse steel for its force to spread; add meshes, or enlarge the pad.</source>
      <translation>У стику {name} замало поперечної арматури для розподілу сили; додайте сітки або збільште площадку.</translation>
    </message>
    <message>
      <source>Joint {name} is in tension, which a contact cannot carry; check its anchors by hand, and give its force.</source>
      <translation>Стик {name} розтягнутий, а контакт розтягу не сприймає; перевірте його анкери вручну та задайте силу на ньому.</translation>
    </message>
    <message>
      <source>Joint {name} on {column}</source>
      <translation>Стик {name} на {column}</translation>
    </message>
    <message>
      <source>Joint {name} was saved by a newer release; update RCDeformation.</source>
      <translation>Стик {name} збережено в новішій версії; оновіть RCDeformation.</translation>
    </message>
    <message>
      <source>Joint {name}, by a research method: {note}</source>
      <translation>Стик {name}, за дослідницькою методикою: {note}</translation>
    </message>
    <message>
      <source>Joint {name}: no flat face of {other} lies on the column's end, within {gap:g} mm; move it or type a pad.</source>
      <translation>Стик {name}: жодна плоска грань об’єкта {other} не лежить на торці колони з допуском {gap:g} мм; пересуньте його або введіть площадку вручну.</translation>
    </message>
    <message>
      <source>Joint {name}: {note}</source>
      <translation>Стик {name}: {note}</translation>
    </message>
    <message>
      <source>Keeping the creep linear takes {share:.0f} % more steel; a larger section or stronger concrete saves it.</source>
      <translation>Щоб повзучість лишалася лінійною, потрібно на {share:.0f} % більше сталі; більший переріз або міцніший бетон її заощадить.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Вид</translation>
    </message>
    <message>
      <source>Kind, size, length, bars</source>
      <translation>Вид, переріз, довжина, арматура</translation>
    </message>
    <message>
      <source>Kind, size…</source>
      <translation>Вид, переріз…</translation>
    </message>
    <message>
      <source>Lacks input</source>
      <translation>Бракує даних</translation>
    </message>
    <message>
      <source>Lacks input: {what}</source>
      <translation>Бракує даних: {what}</translation>
    </message>
    <message>
      <source>Lapped, %</source>
      <translation>Стикується, %</translation>
    </message>
    <message>
      <source>Laps</source>
      <translation>Напуски</translation>
    </message>
    <message>
      <source>Largest aggregate, mm</source>
      <translation>Крупність заповнювача, мм</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Пізніше</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Розташування</translation>
    </message>
    <message>
      <source>Ld.</source>
      <translation>Навант.</translation>
    </message>
    <message>
      <source>Leans toward, °</source>
      <translation>Напрямок нахилу, °</translation>
    </message>
    <message>
      <source>Least M/N, {symbol}, mm</source>
      <translation>Найменше M/N, {symbol}, мм</translation>
    </message>
    <message>
      <source>Least area of links</source>
      <translation>Мінімальна площа хомутів</translation>
    </message>
    <message>
      <source>Least bar strain {symbol}, ‰</source>
      <translation>Найменша деформація арматури {symbol}, ‰</translation>
    </message>
    <message>
      <source>Least concrete strain {symbol}, ‰</source>
      <translation>Найменша деформація бетону {symbol}, ‰</translation>
    </message>
    <message>
      <source>Least cover, mm</source>
      <translation>Мін. захисний шар, мм</translation>
    </message>
    <message>
      <source>Least moment that is carried at this N</source>
      <translation>Найменший момент, що сприймається за цієї N</translation>
    </message>
    <message>
      <source>Least qsw that counts</source>
      <translation>Найменше qsw, що враховується</translation>
    </message>
    <message>
      <source>Least reinforcement</source>
      <translation>Мінімальне армування</translation>
    </message>
    <message>
      <source>Least reinforcement at a face</source>
      <translation>Мінімальна арматура біля грані</translation>
    </message>
    <message>
      <source>Least reinforcement for crack control</source>
      <translation>Найменше армування для обмеження тріщин</translation>
    </message>
    <message>
      <source>Least tension reinforcement</source>
      <translation>Мінімальна розтягнута арматура</translation>
    </message>
    <message>
      <source>Leave the selected members out; the report names them</source>
      <translation>Не перевіряти вибрані елементи; їх буде названо у звіті</translation>
    </message>
    <message>
      <source>Left (−y), between</source>
      <translation>Ліворуч (−y), проміжні</translation>
    </message>
    <message>
      <source>Left out ({count})</source>
      <translation>Пропущено ({count})</translation>
    </message>
    <message>
      <source>Left out: {name}. {reason}</source>
      <translation>Пропущено: {name}. {reason}</translation>
    </message>
    <message>
      <source>Legs along z, y</source>
      <translation>Гілок уздовж z, y</translation>
    </message>
    <message>
      <source>Legs run along the centre line from corner to corner. A length is that to which the bar is cut, so it allows for the round bends. x is where a bar starts, from the member's start. A grey bar comes from the next span or column, and is scheduled there.</source>
      <translation>Ділянки виміряно по осі стрижня від кута до кута. Довжина — це довжина заготовки, з урахуванням заокруглення загинів. x — початок стрижня, від початку елемента. Сірий стрижень заходить із сусіднього прольоту або колони і врахований у їхній специфікації.</translation>
    </message>
    <message>
      <source>Legs that hold the bars of a face</source>
      <translation>Гілки хомутів, що утримують стрижні грані</translation>
    </message>
    <message>
      <source>Legs, mm</source>
      <translation>Ділянки, мм</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Довжина</translation>
    </message>
    <message>
      <source>Length of that line, uk</source>
      <translation>Довжина цієї лінії, uk</translation>
    </message>
    <message>
      <source>Length Δx</source>
      <translation>Ділянка Δx</translation>
    </message>
    <message>
      <source>Length, mm</source>
      <translation>Довжина, мм</translation>
    </message>
    <message>
      <source>Lesser side b</source>
      <translation>Менша сторона b</translation>
    </message>
    <message>
      <source>Level of the ground, mm</source>
      <translation>Рівень землі, мм</translation>
    </message>
    <message>
      <source>Lever arm z</source>
      <translation>Плече внутрішньої пари z</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Межа</translation>
    </message>
    <message>
      <source>Limit for {plane} ({supports})</source>
      <translation>Граничне значення для {plane} ({supports})</translation>
    </message>
    <message>
      <source>Limit in uniform compression</source>
      <translation>Гранична за рівномірного стиску</translation>
    </message>
    <message>
      <source>Limit {symbol}</source>
      <translation>Граничне значення {symbol}</translation>
    </message>
    <message>
      <source>Limit {symbol}, mm</source>
      <translation>Граничне значення {symbol}, мм</translation>
    </message>
    <message>
      <source>Limit, MPa</source>
      <translation>Граничне, МПа</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Граничні значення</translation>
    </message>
    <message>
      <source>Line load</source>
      <translation>Лінійне навантаження</translation>
    </message>
    <message>
      <source>Lines that run through no member: {names}.</source>
      <translation>Лінії, що не проходять через жоден елемент: {names}.</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Хомути</translation>
    </message>
    <message>
      <source>Links of {name} lie outside the concrete and are not counted. Move them into it.</source>
      <translation>Хомути {name} лежать поза бетоном, і їх не враховано. Перемістіть їх у бетон.</translation>
    </message>
    <message>
      <source>Links under torsion alone</source>
      <translation>Хомути при дії лише кручення</translation>
    </message>
    <message>
      <source>Links {name}</source>
      <translation>Поперечна арматура {name}</translation>
    </message>
    <message>
      <source>Links, Qsw</source>
      <translation>Хомути, Qsw</translation>
    </message>
    <message>
      <source>Links, VRd,s</source>
      <translation>Хомути, VRd,s</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Навантаження</translation>
    </message>
    <message>
      <source>Load against deflection</source>
      <translation>Залежність «навантаження–прогин»</translation>
    </message>
    <message>
      <source>Load against sway, for the combinations with the least load factors</source>
      <translation>Навантаження і горизонтальне переміщення для сполучень із найменшими коефіцієнтами запасу</translation>
    </message>
    <message>
      <source>Load at cracking</source>
      <translation>Навантаження утворення тріщини</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>Завантаження</translation>
    </message>
    <message>
      <source>Load factor</source>
      <translation>Коефіцієнт запасу</translation>
    </message>
    <message>
      <source>Load factor of the frame</source>
      <translation>Коефіцієнт запасу каркаса</translation>
    </message>
    <message>
      <source>Load on slabs</source>
      <translation>Навантаження на плити</translation>
    </message>
    <message>
      <source>Load sheets: {warning}</source>
      <translation>Таблиці навантажень: {warning}</translation>
    </message>
    <message>
      <source>Load tables</source>
      <translation>Таблиці навантажень</translation>
    </message>
    <message>
      <source>Load {name}: fails, utilisation {value}</source>
      <translation>Навантаження {name}: порушення, використання {value}</translation>
    </message>
    <message>
      <source>Load {name}: unchecked</source>
      <translation>Навантаження {name}: не перевірено</translation>
    </message>
    <message>
      <source>Load {name}: utilisation {value}</source>
      <translation>Навантаження {name}: використання {value}</translation>
    </message>
    <message>
      <source>Load, kN/m</source>
      <translation>Навантаження, кН/м</translation>
    </message>
    <message>
      <source>Loaded area {symbol}</source>
      <translation>Площа навантаження {symbol}</translation>
    </message>
    <message>
      <source>Loading</source>
      <translation>Навантаження</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>Навантаження</translation>
    </message>
    <message>
      <source>Loads X, Y, Z, kN</source>
      <translation>Навантаження X, Y, Z, кН</translation>
    </message>
    <message>
      <source>Loads that are not plotted, because they were checked on another section or with other strengths: {count}.</source>
      <translation>Не показано навантажень, для яких визначальними є інший переріз чи інші опори матеріалів: {count}.</translation>
    </message>
    <message>
      <source>Loads: first-order forces, from the start to the end; compression is positive</source>
      <translation>Навантаження: зусилля першого порядку, від початку до кінця; стиск додатний</translation>
    </message>
    <message>
      <source>Loads: {loads}. Members with loads: {members} of {total}.</source>
      <translation>Навантажень: {loads}. Елементів із навантаженнями: {members} із {total}.</translation>
    </message>
    <message>
      <source>Local compression</source>
      <translation>Місцевий стиск</translation>
    </message>
    <message>
      <source>Long-term crack limit, mm</source>
      <translation>Граничне тривале розкриття тріщин, мм</translation>
    </message>
    <message>
      <source>Longitudinal shear stress vEd</source>
      <translation>Напруження поздовжнього зсуву vEd</translation>
    </message>
    <message>
      <source>Look up</source>
      <translation>Знайти за таблицею</translation>
    </message>
    <message>
      <source>Loose, with no path to a support: {names}. Join it to the frame, or add a support.</source>
      <translation>Не зв’язано з жодною опорою: {names}. Приєднайте до каркаса або додайте опору.</translation>
    </message>
    <message>
      <source>M = {moment} kN·m, {symbol} = {resistance} kN·m at N = {force} kN</source>
      <translation>M = {moment} кН·м, {symbol} = {resistance} кН·м за N = {force} кН</translation>
    </message>
    <message>
      <source>M, kN·m</source>
      <translation>M, кН·м</translation>
    </message>
    <message>
      <source>MPa</source>
      <translation>МПа</translation>
    </message>
    <message>
      <source>Main bars</source>
      <translation>Поздовжня арматура</translation>
    </message>
    <message>
      <source>Main bars {name}</source>
      <translation>Поздовжня арматура {name}</translation>
    </message>
    <message>
      <source>Mark</source>
      <translation>Марка</translation>
    </message>
    <message>
      <source>Mark {mark}; links {links}; {mass:.0f} kg, {density:.0f} kg/m³.</source>
      <translation>Марка {mark}; хомути {links}; {mass:.0f} кг, {density:.0f} кг/м³.</translation>
    </message>
    <message>
      <source>Masonry wall</source>
      <translation>Кам’яна стіна</translation>
    </message>
    <message>
      <source>Mass, kg</source>
      <translation>Маса, кг</translation>
    </message>
    <message>
      <source>Matching the loads…</source>
      <translation>Зіставлення навантажень…</translation>
    </message>
    <message>
      <source>Material values</source>
      <translation>Характеристики матеріалів</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>Матеріали</translation>
    </message>
    <message>
      <source>Materials and stability</source>
      <translation>Матеріали та стійкість</translation>
    </message>
    <message>
      <source>Mean shear force over Δx</source>
      <translation>Середня поперечна сила на довжині Δx</translation>
    </message>
    <message>
      <source>Mean strain {symbol}, ‰</source>
      <translation>Середня деформація {symbol}, ‰</translation>
    </message>
    <message>
      <source>Measured between the outer bars. If empty, the mesh is the rectangle around the centres of the main bars</source>
      <translation>Між крайніми стрижнями; якщо не задано — прямокутник навколо центрів поздовжніх стрижнів</translation>
    </message>
    <message>
      <source>Measured crack, mm</source>
      <translation>Виміряна тріщина, мм</translation>
    </message>
    <message>
      <source>Measured or own values: concrete</source>
      <translation>Виміряні чи власні значення: бетон</translation>
    </message>
    <message>
      <source>Measured or own values: steel</source>
      <translation>Виміряні чи власні значення: сталь</translation>
    </message>
    <message>
      <source>Measuring the members…</source>
      <translation>Вимірювання елементів…</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>Елемент</translation>
    </message>
    <message>
      <source>Member {name} has no segment {number}.</source>
      <translation>Елемент {name} не має ділянки {number}.</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>Елементи</translation>
    </message>
    <message>
      <source>Members left without forces: {count}.</source>
      <translation>Елементів, що залишилися без зусиль: {count}.</translation>
    </message>
    <message>
      <source>Members that depend on it, and are not checked: {count}.</source>
      <translation>Елементів, що від цього залежать і не перевіряються: {count}.</translation>
    </message>
    <message>
      <source>Members with a cage: {count} of {total}. Marks: {marks}. Steel: {mass:.0f} kg, or {density:.0f} kg/m³.</source>
      <translation>Елементів із каркасом: {count} із {total}. Марок: {marks}. Сталь: {mass:.0f} кг, або {density:.0f} кг/м³.</translation>
    </message>
    <message>
      <source>Members with a chapter: {count}; the rest are in the summary.</source>
      <translation>Елементів з окремим розділом: {count}; решту наведено у зведенні.</translation>
    </message>
    <message>
      <source>Members with no rows: {names}.</source>
      <translation>Елементи, для яких немає рядків: {names}.</translation>
    </message>
    <message>
      <source>Members with plots: {count}, the failing and most utilised first.</source>
      <translation>Елементів із графіками: {count}, насамперед із порушеннями та найбільшим коефіцієнтом використання.</translation>
    </message>
    <message>
      <source>Members with the calculation of each check: {count}, chosen in the same way.</source>
      <translation>Елементів із викладками всіх перевірок: {count}, вибраних так само.</translation>
    </message>
    <message>
      <source>Members: {count}</source>
      <translation>Елементів: {count}</translation>
    </message>
    <message>
      <source>Members: {total}. Pass: {passed}. Fail: {failed}. Unchecked: {unchecked}.</source>
      <translation>Елементів: {total}. Проходять: {passed}. З порушеннями: {failed}. Не перевірено: {unchecked}.</translation>
    </message>
    <message>
      <source>Members: {total}. Pass: {passed}. Fail: {failed}. Unchecked: {unchecked}. Out of date: {stale}.</source>
      <translation>Елементів: {total}. Проходять: {passed}. З порушеннями: {failed}. Не перевірено: {unchecked}. Застаріло: {stale}.</translation>
    </message>
    <message>
      <source>Mesh bars across the tearing zone, Asw</source>
      <translation>Стрижні сіток, що перетинають зону відриву, Asw</translation>
    </message>
    <message>
      <source>Mesh centre, mm</source>
      <translation>Центр сітки, мм</translation>
    </message>
    <message>
      <source>Mesh of slabs and walls, mm</source>
      <translation>Сітка плит і стін, мм</translation>
    </message>
    <message>
      <source>Mesh size, mm</source>
      <translation>Розмір сітки, мм</translation>
    </message>
    <message>
      <source>Mesh steel</source>
      <translation>Сталь сіток</translation>
    </message>
    <message>
      <source>Mesh stress σsw</source>
      <translation>Напруження в сітках σsw</translation>
    </message>
    <message>
      <source>Meshes</source>
      <translation>Сітки</translation>
    </message>
    <message>
      <source>Meshes {name}</source>
      <translation>Сітки {name}</translation>
    </message>
    <message>
      <source>Midway between the table's values, interpolation gives f_N too high by up to {f_N:g} %, f_M by up to {f_M:g} % and f_W by up to {f_W:g} %. It gives Σε too low by up to {sums:g} %.</source>
      <translation>Посередині між вузлами таблиці інтерполяція завищує f_N щонайбільше на {f_N:g} %, f_M — на {f_M:g} %, f_W — на {f_W:g} % і занижує Σε щонайбільше на {sums:g} %.</translation>
    </message>
    <message>
      <source>Missed joint</source>
      <translation>Пропущений вузол</translation>
    </message>
    <message>
      <source>Modulus</source>
      <translation>Модуль пружності</translation>
    </message>
    <message>
      <source>Modulus in service</source>
      <translation>Модуль пружності для II групи</translation>
    </message>
    <message>
      <source>Moment against curvature at N = {axial} kN, for a moment at {angle}° from My towards Mz, by the design diagrams. Cracking is where the elastic tensile stress reaches fctm (Rbt,ser).</source>
      <translation>Залежність «момент–кривизна» за N = {axial} кН для моменту під кутом {angle}° від My до Mz, за розрахунковими діаграмами. Тріщина утворюється, коли пружне напруження розтягу досягає fctm (Rbt,ser).</translation>
    </message>
    <message>
      <source>Moment at {angle}°</source>
      <translation>Момент: {angle}°</translation>
    </message>
    <message>
      <source>Moment {name} in the plates</source>
      <translation>Момент {name} у плитах і стінах</translation>
    </message>
    <message>
      <source>Moment {symbol}</source>
      <translation>Момент {symbol}</translation>
    </message>
    <message>
      <source>Moment, kN·m</source>
      <translation>Момент, кН·м</translation>
    </message>
    <message>
      <source>Moment, °</source>
      <translation>Момент, °</translation>
    </message>
    <message>
      <source>Moments and deflection at failure</source>
      <translation>Моменти та прогин під час руйнування</translation>
    </message>
    <message>
      <source>Moments are about the centroid of the gross concrete. Lengths are in mm.</source>
      <translation>Моменти дано відносно центра ваги бетонного перерізу брутто. Довжини — у мм.</translation>
    </message>
    <message>
      <source>Moment–curvature</source>
      <translation>Момент–кривизна</translation>
    </message>
    <message>
      <source>Most compressed corner (y, z), mm</source>
      <translation>Найбільш стиснутий кут (y, z), мм</translation>
    </message>
    <message>
      <source>My own, starting from these</source>
      <translation>Власні, на основі цих</translation>
    </message>
    <message>
      <source>My, kN·m</source>
      <translation>My, кН·м</translation>
    </message>
    <message>
      <source>My, moment about y</source>
      <translation>My, момент відносно y</translation>
    </message>
    <message>
      <source>My–Mz</source>
      <translation>My–Mz</translation>
    </message>
    <message>
      <source>My–Mz at N = {axial} kN</source>
      <translation>My–Mz за N = {axial} кН</translation>
    </message>
    <message>
      <source>My–Mz diagram at N = {axial} kN. The marks are first-order loads. Hollow marks have another N, so do not compare them with this curve.</source>
      <translation>Діаграма My–Mz за N = {axial} кН. Позначки — навантаження першого порядку; незафарбовані мають іншу N, і за цією кривою про них судити не можна.</translation>
    </message>
    <message>
      <source>Mz, kN·m</source>
      <translation>Mz, кН·м</translation>
    </message>
    <message>
      <source>Mz, moment about z</source>
      <translation>Mz, момент відносно z</translation>
    </message>
    <message>
      <source>M–κ at N = {axial} kN, {angle}° from My</source>
      <translation>M–κ за N = {axial} кН, {angle}° до My</translation>
    </message>
    <message>
      <source>N = {N} kN cannot be carried with a moment in this direction.</source>
      <translation>N = {N} кН не сприймається з моментом у цьому напрямку.</translation>
    </message>
    <message>
      <source>N = {N} kN, My = {My} kN·m, Mz = {Mz} kN·m</source>
      <translation>N = {N} кН, My = {My} кН·м, Mz = {Mz} кН·м</translation>
    </message>
    <message>
      <source>N exceeds the capacity; it must be from {least} to {most} kN.</source>
      <translation>Така N не сприймається: вона має бути від {least} до {most} кН.</translation>
    </message>
    <message>
      <source>N in kN; compression is positive</source>
      <translation>N у кН; стиск додатний</translation>
    </message>
    <message>
      <source>N, axial force</source>
      <translation>N, поздовжня сила</translation>
    </message>
    <message>
      <source>N, kN</source>
      <translation>N, кН</translation>
    </message>
    <message>
      <source>N, kN (compression +)</source>
      <translation>N, кН (стиск +)</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Назва</translation>
    </message>
    <message>
      <source>National annex</source>
      <translation>Національний додаток</translation>
    </message>
    <message>
      <source>National parameters</source>
      <translation>Національні параметри</translation>
    </message>
    <message>
      <source>Ncrc / Nmax (research)</source>
      <translation>Ncrc / Nmax (дослідн.)</translation>
    </message>
    <message>
      <source>Needed and provided tensile force for {moment}, under all loads</source>
      <translation>Епюра матеріалів: потрібне і забезпечене зусилля розтягу для {moment}, за всіх навантажень</translation>
    </message>
    <message>
      <source>Needs M ≥ {moment} kN·m</source>
      <translation>Потрібен M ≥ {moment} кН·м</translation>
    </message>
    <message>
      <source>Neutral axis</source>
      <translation>Нейтральна вісь</translation>
    </message>
    <message>
      <source>Neutral axis at {angle}°</source>
      <translation>Нейтральна вісь: {angle}°</translation>
    </message>
    <message>
      <source>Neutral axis, anticlockwise from y, °</source>
      <translation>Нейтральна вісь, від y проти годинникової стрілки, °</translation>
    </message>
    <message>
      <source>New load sheet</source>
      <translation>Нова таблиця навантажень</translation>
    </message>
    <message>
      <source>Nmax by the research method, for comparison</source>
      <translation>Nmax за дослідницькою методикою, для порівняння</translation>
    </message>
    <message>
      <source>No bars</source>
      <translation>Немає арматури</translation>
    </message>
    <message>
      <source>No bars: add main bars to the member, or give a layout of bars.</source>
      <translation>Немає арматури: додайте до елемента поздовжні стрижні або задайте їх розкладку.</translation>
    </message>
    <message>
      <source>No beam carries the slab {name}. Add beams, or let it be meshed.</source>
      <translation>Плиту {name} не несе жодна балка. Додайте балки або дозвольте розбити її сіткою.</translation>
    </message>
    <message>
      <source>No case has self_weight, so the frame's own weight counts only if it is among the loads.</source>
      <translation>Жодне завантаження не має self_weight, тому власну вагу каркаса враховано, лише якщо вона є серед навантажень.</translation>
    </message>
    <message>
      <source>No column gives the sustained part of {forces}; it is taken as 0.</source>
      <translation>Немає стовпця з тривалою частиною {forces}; її прийнято за 0.</translation>
    </message>
    <message>
      <source>No column names the case, so each row is a load of its own, constant along the member.</source>
      <translation>Стовпця із завантаженням немає, тому кожен рядок — окреме навантаження, стале вздовж елемента.</translation>
    </message>
    <message>
      <source>No column or beam bears it.</source>
      <translation>Його не несе жодна колона чи балка.</translation>
    </message>
    <message>
      <source>No column or beam was found. Press “Add or drop members” to see what was left out, and why.</source>
      <translation>Не знайдено жодної колони чи балки. Команда «Додати або виключити елементи» покаже, що пропущено й чому.</translation>
    </message>
    <message>
      <source>No combination uses these cases: {names}.</source>
      <translation>Ці завантаження не входять до жодного сполучення: {names}.</translation>
    </message>
    <message>
      <source>No concrete is given; choose its class.</source>
      <translation>Бетон не задано; виберіть його клас.</translation>
    </message>
    <message>
      <source>No concrete is given; name its class with --concrete.</source>
      <translation>Бетон не задано; вкажіть його клас параметром --concrete.</translation>
    </message>
    <message>
      <source>No imperfection is included: add it to e0. The other plane, shear and detailing are not covered.</source>
      <translation>Недосконалості не враховано: додайте їх до e0. Іншу площину, поперечну силу та конструктивні вимоги не розглянуто.</translation>
    </message>
    <message>
      <source>No library is missing.</source>
      <translation>Усі бібліотеки на місці.</translation>
    </message>
    <message>
      <source>No loads: give the member at least one ultimate load.</source>
      <translation>Немає навантажень: задайте для елемента хоча б одне граничне навантаження.</translation>
    </message>
    <message>
      <source>No member lies on the column. Its bars run {length:.0f} mm beyond its head, into a slab that is not checked. If there is none, give the option {option} to have them anchored within the column.</source>
      <translation>На колоні немає жодного елемента. Її стрижні виходять на {length:.0f} мм за верх, у плиту, яку не перевірено. Якщо плити немає, задайте параметр {option}, щоб заанкерувати їх у самій колоні.</translation>
    </message>
    <message>
      <source>No member lies under the column. Its starter bars stand {depth:.0f} mm deep in a footing that is not checked, with feet of {foot:.0f} mm; make the footing large enough for them.</source>
      <translation>Під колоною немає жодного елемента. Її випуски заходять на {depth:.0f} мм у фундамент, який не перевірено, і мають лапки {foot:.0f} мм; зробіть фундамент достатнім для них.</translation>
    </message>
    <message>
      <source>No mesh bar crosses the tearing zone, so the force must stay below Ncrc = {first:.0f} kN. This condition is met.</source>
      <translation>Жоден стрижень сіток не перетинає зону відриву, тому сила має бути меншою за Ncrc = {first:.0f} кН; це виконується.</translation>
    </message>
    <message>
      <source>No moment in this direction can be carried at this axial force.</source>
      <translation>За цієї поздовжньої сили переріз не сприймає жодного моменту в цьому напрямку.</translation>
    </message>
    <message>
      <source>No more than {most} rows can be pasted at once.</source>
      <translation>Найбільша кількість рядків для однієї вставки: {most}.</translation>
    </message>
    <message>
      <source>No permitted amount of steel is enough. {place} cannot be met.</source>
      <translation>Жодної допустимої кількості арматури не досить. {place}: умова не виконується.</translation>
    </message>
    <message>
      <source>No permitted amount of steel is enough. {place}: the utilisation is still {usage:.2f}.</source>
      <translation>Жодної допустимої кількості арматури не досить. {place}: коефіцієнт використання все ще {usage:.2f}.</translation>
    </message>
    <message>
      <source>No pip was found for this Python.</source>
      <translation>Для цього Python не знайдено pip.</translation>
    </message>
    <message>
      <source>No real bars of this pattern both meet the detailing rules and carry the loads; enlarge the section, or try another pattern or other diameters.</source>
      <translation>Жоден набір стрижнів за цією схемою не задовольняє водночас конструктивні вимоги та навантаження; збільште переріз або спробуйте іншу схему чи інші діаметри.</translation>
    </message>
    <message>
      <source>No section cracks under this load; the section that is closest to cracking is shown.</source>
      <translation>Від цього навантаження тріщин немає в жодному перерізі; показано найближчий до їх утворення.</translation>
    </message>
    <message>
      <source>No section to draw; see Notes.</source>
      <translation>Немає перерізу для побудови; див. «Примітки».</translation>
    </message>
    <message>
      <source>No size up to five times this one would do; check the loads and their units.</source>
      <translation>Не досить навіть уп’ятеро більшого розміру; перевірте навантаження та їхні одиниці.</translation>
    </message>
    <message>
      <source>No steel in this section is enough {condition}.</source>
      <translation>У цьому перерізі жодної арматури не досить, {condition}.</translation>
    </message>
    <message>
      <source>No steel is given; choose its class.</source>
      <translation>Сталь не задано; виберіть клас арматури.</translation>
    </message>
    <message>
      <source>No steel is given; name its class with --steel.</source>
      <translation>Арматуру не задано; вкажіть її клас параметром --steel.</translation>
    </message>
    <message>
      <source>No ultimate load: strength is not checked; add one.</source>
      <translation>Немає граничного навантаження: міцність не перевірено; додайте його.</translation>
    </message>
    <message>
      <source>None of StructureTools' lines runs through a member, so nothing was imported.</source>
      <translation>Жодна лінія StructureTools не проходить через елемент, тому нічого не імпортовано.</translation>
    </message>
    <message>
      <source>Norway</source>
      <translation>Норвегія</translation>
    </message>
    <message>
      <source>Not checked for lack of input</source>
      <translation>Не перевірено через брак даних</translation>
    </message>
    <message>
      <source>Not checked for lack of input: {count}; see Notes.</source>
      <translation>Не перевірено (брак даних): {count}; див. Примітки.</translation>
    </message>
    <message>
      <source>Not checked, for lack of input</source>
      <translation>Не перевірено через брак даних</translation>
    </message>
    <message>
      <source>Not covered</source>
      <translation>Не розглядається</translation>
    </message>
    <message>
      <source>Not covered: {topics}.</source>
      <translation>Не розглядається: {topics}.</translation>
    </message>
    <message>
      <source>Not read</source>
      <translation>Не читати</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Не вказано</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Примітки</translation>
    </message>
    <message>
      <source>Notes ({count})</source>
      <translation>Примітки ({count})</translation>
    </message>
    <message>
      <source>Notes on this run</source>
      <translation>Примітки до цього розрахунку</translation>
    </message>
    <message>
      <source>Nothing in this document has been checked yet; select a member and press Check.</source>
      <translation>У цьому документі ще нічого не перевірено; виберіть елемент і натисніть «Перевірити».</translation>
    </message>
    <message>
      <source>Nothing says what these walls are made of, so they are only loads, as heavy as concrete: {names}. Give them a material, or say in the frame's settings what such walls are.</source>
      <translation>Ніде не сказано, з чого ці стіни, тому вони є лише навантаженням, важким, як бетон: {names}. Задайте їм матеріал або вкажіть у налаштуваннях каркаса, чим є такі стіни.</translation>
    </message>
    <message>
      <source>Number of bars</source>
      <translation>Кількість стрижнів</translation>
    </message>
    <message>
      <source>Number of members</source>
      <translation>Кількість елементів</translation>
    </message>
    <message>
      <source>Number, spacing in mm</source>
      <translation>Кількість, крок у мм</translation>
    </message>
    <message>
      <source>Numbers such as {text} are read as thousands, not as decimals.</source>
      <translation>Числа на зразок {text} прочитано як тисячі, а не як десяткові дроби.</translation>
    </message>
    <message>
      <source>N–M</source>
      <translation>N–M</translation>
    </message>
    <message>
      <source>N–M diagram, for a moment at {angle}° from My towards Mz. The marks are first-order loads. Hollow marks lie in other planes, so do not compare them with this curve.</source>
      <translation>Діаграма N–M для моменту під кутом {angle}° від My до Mz. Позначки — навантаження першого порядку; незафарбовані лежать в інших площинах, і за цією кривою про них судити не можна.</translation>
    </message>
    <message>
      <source>N–M, moment at {angle}° from My</source>
      <translation>N–M, момент під {angle}° до My</translation>
    </message>
    <message>
      <source>N–My–Mz surface</source>
      <translation>Поверхня N–My–Mz</translation>
    </message>
    <message>
      <source>N–My–Mz surface of utilisation 1, with the first-order loads.</source>
      <translation>Поверхня N–My–Mz з коефіцієнтом використання 1 і навантаження першого порядку.</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Об’єкт</translation>
    </message>
    <message>
      <source>Objects left out</source>
      <translation>Пропущені об’єкти</translation>
    </message>
    <message>
      <source>Of a service load; double-click to choose it</source>
      <translation>Для експлуатаційного навантаження; щоб вибрати, двічі клацніть</translation>
    </message>
    <message>
      <source>Of these values, only those of 10.3.6 are confirmed; compare the rest with the code.</source>
      <translation>Із цих значень підтверджено лише значення п. 10.3.6; решту звірте з нормами.</translation>
    </message>
    <message>
      <source>Of {count} loads, only the governing ones are listed.</source>
      <translation>Усього навантажень: {count}; наведено лише визначальні.</translation>
    </message>
    <message>
      <source>On every beam</source>
      <translation>На кожну балку</translation>
    </message>
    <message>
      <source>One leg of the links, qsw,1</source>
      <translation>Одна гілка хомутів, qsw,1</translation>
    </message>
    <message>
      <source>One point side load</source>
      <translation>Одна поперечна сила</translation>
    </message>
    <message>
      <source>One value, or values at equal steps from start to end, such as 120; -60</source>
      <translation>Одне значення або значення з рівним кроком від початку до кінця, наприклад 120; -60</translation>
    </message>
    <message>
      <source>Only closed links carry a torque. Unless you choose, links with two legs each way count as closed.</source>
      <translation>Крутний момент сприймають лише замкнені хомути. Якщо не вибрано інше, хомути з двома гілками в кожному напрямку вважаються замкненими.</translation>
    </message>
    <message>
      <source>Only one of Max and Min is given, so the other is not checked: {cases}.</source>
      <translation>Задано лише одне з Max і Min, тому інше не перевірено: {cases}.</translation>
    </message>
    <message>
      <source>Only the chapters that are open are printed. Open one by its name or its box in the summary.</source>
      <translation>Друкуються лише розгорнуті розділи. Щоб розгорнути розділ, натисніть назву елемента або його прапорець у зведенні.</translation>
    </message>
    <message>
      <source>Only the effective width of the flange counts ({clause}).</source>
      <translation>Враховано лише розрахункову ширину полиці ({clause}).</translation>
    </message>
    <message>
      <source>Only the number of legs is known, so they are taken to stand where they serve best.</source>
      <translation>Відома лише кількість гілок хомутів, тому прийнято найвигідніше їх розташування.</translation>
    </message>
    <message>
      <source>Only the storey with the greatest single load is drawn, at Z = {level} mm: {shown} of {count} members.</source>
      <translation>Показано лише поверх із найбільшим окремим навантаженням, на Z = {level} мм. Елементів каркаса: {shown} із {count}.</translation>
    </message>
    <message>
      <source>Open all cages</source>
      <translation>Розгорнути всі каркаси</translation>
    </message>
    <message>
      <source>Open all members</source>
      <translation>Розгорнути всі елементи</translation>
    </message>
    <message>
      <source>Open links carry no torque, and the concrete alone is not enough; close the links.</source>
      <translation>Відкриті хомути не сприймають крутного моменту, а самого бетону недостатньо; замкніть хомути.</translation>
    </message>
    <message>
      <source>Open mapping</source>
      <translation>Відкрити схему імпорту</translation>
    </message>
    <message>
      <source>Open mapping…</source>
      <translation>Відкрити схему…</translation>
    </message>
    <message>
      <source>Open the failing members</source>
      <translation>Розгорнути елементи, що не проходять</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Опції</translation>
    </message>
    <message>
      <source>Or from the member's start, mm</source>
      <translation>Або від початку елемента, мм</translation>
    </message>
    <message>
      <source>Other loads that do not pass</source>
      <translation>Інші навантаження, що НЕ проходять</translation>
    </message>
    <message>
      <source>Other loads that pass</source>
      <translation>Інші навантаження, що проходять</translation>
    </message>
    <message>
      <source>Other slabs cover all of it; delete it.</source>
      <translation>Інші плити повністю перекривають це тіло; видаліть його.</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Застаріло</translation>
    </message>
    <message>
      <source>Out of date: the model or its loads have changed. Press Analyse.</source>
      <translation>Застаріло: модель або її навантаження змінилися. Натисніть «Розрахувати».</translation>
    </message>
    <message>
      <source>Outline (y; z)</source>
      <translation>Контур (y; z)</translation>
    </message>
    <message>
      <source>Overhang, mm</source>
      <translation>Звис, мм</translation>
    </message>
    <message>
      <source>PNG picture (*.png)</source>
      <translation>Зображення PNG (*.png)</translation>
    </message>
    <message>
      <source>Pad</source>
      <translation>Площадка</translation>
    </message>
    <message>
      <source>Pad centre, mm</source>
      <translation>Її центр, мм</translation>
    </message>
    <message>
      <source>Pad is on</source>
      <translation>Розташована на</translation>
    </message>
    <message>
      <source>Pad size, mm</source>
      <translation>Її розмір, мм</translation>
    </message>
    <message>
      <source>Pad, y × z</source>
      <translation>Площадка, y × z</translation>
    </message>
    <message>
      <source>Parapet, mm</source>
      <translation>Парапет, мм</translation>
    </message>
    <message>
      <source>Partial factor</source>
      <translation>Коефіцієнт надійності</translation>
    </message>
    <message>
      <source>Pass</source>
      <translation>Проходить</translation>
    </message>
    <message>
      <source>Passes with caution: {count}.</source>
      <translation>Проходять із застереженням: {count}.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Вставити</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Схема</translation>
    </message>
    <message>
      <source>Peak strain of the bars, ‰</source>
      <translation>Пікова деформація арматури, ‰</translation>
    </message>
    <message>
      <source>Peak: {moment} kN·m</source>
      <translation>Максимум: {moment} кН·м</translation>
    </message>
    <message>
      <source>Permanent load on beams</source>
      <translation>Постійне навантаження на балки</translation>
    </message>
    <message>
      <source>Permanent, kN/m</source>
      <translation>Постійне, кН/м</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Місце</translation>
    </message>
    <message>
      <source>Plan (y, z)</source>
      <translation>План (y, z)</translation>
    </message>
    <message>
      <source>Plots are left out for this member; choose it for the report to get them.</source>
      <translation>Графіки для цього елемента пропущено; щоб отримати їх, виберіть його для звіту.</translation>
    </message>
    <message>
      <source>Plots need matplotlib: install it with 'pip install matplotlib'.</source>
      <translation>Для графіків потрібен matplotlib: установіть його командою 'pip install matplotlib'.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Крапка</translation>
    </message>
    <message>
      <source>Point load</source>
      <translation>Зосереджене навантаження</translation>
    </message>
    <message>
      <source>Point loads, as x: force; x: force</source>
      <translation>Зосереджені сили у вигляді x: сила; x: сила</translation>
    </message>
    <message>
      <source>Poland</source>
      <translation>Польща</translation>
    </message>
    <message>
      <source>Positive My compresses</source>
      <translation>Додатний My стискає</translation>
    </message>
    <message>
      <source>Positive My compresses the +z side</source>
      <translation>Додатний My стискає бік +z</translation>
    </message>
    <message>
      <source>Positive Mz compresses</source>
      <translation>Додатний Mz стискає</translation>
    </message>
    <message>
      <source>Positive Mz compresses the +y side</source>
      <translation>Додатний Mz стискає бік +y</translation>
    </message>
    <message>
      <source>Positive N is</source>
      <translation>Додатна N — це</translation>
    </message>
    <message>
      <source>Positive T is</source>
      <translation>Додатний T</translation>
    </message>
    <message>
      <source>Press Check model to check the members under these forces.</source>
      <translation>Натисніть «Перевірити модель», щоб перевірити елементи на ці навантаження.</translation>
    </message>
    <message>
      <source>Press Design to find the bars.</source>
      <translation>Натисніть «Підібрати», щоб знайти арматуру.</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Тиск</translation>
    </message>
    <message>
      <source>Pressure (assumed)</source>
      <translation>Тиск (прийнято)</translation>
    </message>
    <message>
      <source>Pressure, kPa</source>
      <translation>Тиск, кПа</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Переглянути</translation>
    </message>
    <message>
      <source>Print the table of all members too</source>
      <translation>Друкувати також таблицю всіх елементів</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Програма</translation>
    </message>
    <message>
      <source>Provided</source>
      <translation>Прийнято</translation>
    </message>
    <message>
      <source>Provided, mm²</source>
      <translation>Прийнято, мм²</translation>
    </message>
    <message>
      <source>Q in the governing condition</source>
      <translation>Q у визначальній умові</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Величина</translation>
    </message>
    <message>
      <source>RCDeformation needs {names}. Download what is missing now?</source>
      <translation>Для RCDeformation потрібно: {names}. Завантажити відсутнє зараз?</translation>
    </message>
    <message>
      <source>RCDeformation needs {names}. To download what is missing, paste this line into FreeCAD's Python console (View &gt; Panels), then restart FreeCAD:

{line}

With the FreeCAD of Debian or Ubuntu, 'apt install {packages}' does the same.</source>
      <translation>Для RCDeformation потрібно: {names}. Щоб завантажити відсутнє, вставте цей рядок у консоль Python у FreeCAD (Вид &gt; Панелі) і перезапустіть FreeCAD:

{line}

Для FreeCAD з Debian чи Ubuntu те саме робить 'apt install {packages}'.</translation>
    </message>
    <message>
      <source>RCDeformation needs {name} {oldest} or newer, and FreeCAD has {found}, in {folder}. Upgrade it there, or install a newer FreeCAD.</source>
      <translation>Для RCDeformation потрібен {name} версії {oldest} або новішої, а FreeCAD має {found} у {folder}. Оновіть його там або встановіть новіший FreeCAD.</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Відношення</translation>
    </message>
    <message>
      <source>Ratio of end moments</source>
      <translation>Відношення кінцевих моментів</translation>
    </message>
    <message>
      <source>Reactions</source>
      <translation>Реакції</translation>
    </message>
    <message>
      <source>Reactions X, Y, Z, kN</source>
      <translation>Реакції X, Y, Z, кН</translation>
    </message>
    <message>
      <source>Reactions in kN: {name}. The figures are along Z.</source>
      <translation>Реакції в кН: {name}. Числа — уздовж Z.</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Читати як</translation>
    </message>
    <message>
      <source>Read back from the model, these members do worse than their design: {names}. Open their checks to see why.</source>
      <translation>Після зчитування з моделі ці елементи мають гірший результат, ніж під час підбору: {names}. Відкрийте їхні перевірки, щоб побачити причину.</translation>
    </message>
    <message>
      <source>Reading the members…</source>
      <translation>Читання елементів…</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Причина</translation>
    </message>
    <message>
      <source>Reasons</source>
      <translation>Причини</translation>
    </message>
    <message>
      <source>Reasons and assumptions</source>
      <translation>Причини та припущення</translation>
    </message>
    <message>
      <source>Reinforced-concrete members, checked by the nonlinear deformation model</source>
      <translation>Перевірка залізобетонних елементів за нелінійною деформаційною моделлю</translation>
    </message>
    <message>
      <source>Release {force}</source>
      <translation>Не передає {force}</translation>
    </message>
    <message>
      <source>Remove rows</source>
      <translation>Видалити рядки</translation>
    </message>
    <message>
      <source>Replaces the effective length that follows from the supports</source>
      <translation>Замінює ту, що випливає з умов спирання</translation>
    </message>
    <message>
      <source>Replaces the value that is shown in grey</source>
      <translation>Замінює значення, показане сірим</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Звіт…</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Потрібно</translation>
    </message>
    <message>
      <source>Required, mm²</source>
      <translation>Потрібно, мм²</translation>
    </message>
    <message>
      <source>Resistance</source>
      <translation>Несуча здатність</translation>
    </message>
    <message>
      <source>Resistance tables</source>
      <translation>Таблиці розрахункових опорів</translation>
    </message>
    <message>
      <source>Resistance {symbol}</source>
      <translation>Несуча здатність {symbol}</translation>
    </message>
    <message>
      <source>Resistance {symbol} at this N, in the moment's direction</source>
      <translation>Несуча здатність {symbol} за цієї N, у напрямку моменту</translation>
    </message>
    <message>
      <source>Restraints in the frame, start first</source>
      <translation>Закріплення в каркасі, від початку</translation>
    </message>
    <message>
      <source>Restraints in the frame: {about_y} for My (l0 = {l0_y:.0f} mm), {about_z} for Mz (l0 = {l0_z:.0f} mm).</source>
      <translation>Закріплення в каркасі: {about_y} для My (l0 = {l0_y:.0f} мм), {about_z} для Mz (l0 = {l0_z:.0f} мм).</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Resultant moment</source>
      <translation>Результівний момент</translation>
    </message>
    <message>
      <source>Results at {time}</source>
      <translation>Результати на {time}</translation>
    </message>
    <message>
      <source>Right (+y), between</source>
      <translation>Праворуч (+y), проміжні</translation>
    </message>
    <message>
      <source>Roll, °</source>
      <translation>Поворот, °</translation>
    </message>
    <message>
      <source>Roofing</source>
      <translation>Покрівля</translation>
    </message>
    <message>
      <source>Roofing, kPa</source>
      <translation>Покрівля, кПа</translation>
    </message>
    <message>
      <source>Round section: the web is the least width within the inscribed square, and links count at π/4.</source>
      <translation>Круглий переріз: за стінку взято найменшу ширину в межах вписаного квадрата, а хомути враховано з коефіцієнтом π/4.</translation>
    </message>
    <message>
      <source>Round the perimeter</source>
      <translation>По периметру</translation>
    </message>
    <message>
      <source>Rows that match no member: {names}.</source>
      <translation>Рядки, яким не відповідає жоден елемент: {names}.</translation>
    </message>
    <message>
      <source>Rows that repeat an earlier one are read once: {rows}.</source>
      <translation>Рядки, що повторюють попередні, прочитано один раз: {rows}.</translation>
    </message>
    <message>
      <source>Rows with a case but no forces are not read: {rows}.</source>
      <translation>Рядки із завантаженням, але без зусиль не прочитано: {rows}.</translation>
    </message>
    <message>
      <source>Rows with no member or case continue the one above them: {rows}.</source>
      <translation>Рядки без елемента чи завантаження продовжують попередній: {rows}.</translation>
    </message>
    <message>
      <source>Rows with only a note or a total are not read: {rows}.</source>
      <translation>Рядки лише з приміткою чи підсумком не прочитано: {rows}.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Вимога</translation>
    </message>
    <message>
      <source>Rules for a beam</source>
      <translation>Вимоги до балки</translation>
    </message>
    <message>
      <source>Rules for a column</source>
      <translation>Вимоги до колони</translation>
    </message>
    <message>
      <source>Run them on into the next member, give the support's width, or set the option anchored_ends.</source>
      <translation>Заведіть їх у суміжний елемент, задайте ширину опори або параметр anchored_ends.</translation>
    </message>
    <message>
      <source>SP 63.13330 Table 6.12, humidity {humidity:g} %</source>
      <translation>СП 63.13330, табл. 6.12, вологість {humidity:g} %</translation>
    </message>
    <message>
      <source>SVG drawing (*.svg)</source>
      <translation>Рисунок SVG (*.svg)</translation>
    </message>
    <message>
      <source>Safety factor</source>
      <translation>Коефіцієнт надійності</translation>
    </message>
    <message>
      <source>Save mapping</source>
      <translation>Зберегти схему імпорту</translation>
    </message>
    <message>
      <source>Save mapping…</source>
      <translation>Зберегти схему…</translation>
    </message>
    <message>
      <source>Second-order moment divided by the first-order moment</source>
      <translation>Відношення моменту другого порядку до моменту першого</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Переріз</translation>
    </message>
    <message>
      <source>Section and scheme</source>
      <translation>Переріз і схема</translation>
    </message>
    <message>
      <source>Section b × h, mm</source>
      <translation>Переріз b × h, мм</translation>
    </message>
    <message>
      <source>Section number</source>
      <translation>Номер перерізу</translation>
    </message>
    <message>
      <source>Section of greatest curvature</source>
      <translation>Переріз із найбільшою кривизною</translation>
    </message>
    <message>
      <source>See Notes: {note}</source>
      <translation>Див. «Примітки»: {note}</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Ділянка</translation>
    </message>
    <message>
      <source>Segment {number} of {count}</source>
      <translation>Ділянка {number} із {count}</translation>
    </message>
    <message>
      <source>Segment {number}, from {start:.0f} to {end:.0f} mm</source>
      <translation>Ділянка {number}, від {start:.0f} до {end:.0f} мм</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Кількість ділянок</translation>
    </message>
    <message>
      <source>Segments need the member's length; give it, or design with one segment.</source>
      <translation>Для відрізків потрібна довжина елемента; задайте її або підбирайте з одним відрізком.</translation>
    </message>
    <message>
      <source>Select a member near its end for a support or a hinge, or two solids for a joint.</source>
      <translation>Для опори чи шарніра виберіть елемент біля його кінця, а для вузла — два тіла.</translation>
    </message>
    <message>
      <source>Select all</source>
      <translation>Вибрати всі</translation>
    </message>
    <message>
      <source>Select one column. If the beam, plate or column that rests on it is in the model, select that too.</source>
      <translation>Виберіть одну колону, а також балку, пластину чи колону, що спирається на неї, якщо вона є в моделі.</translation>
    </message>
    <message>
      <source>Select one or more columns or beams, or a sketch or face of a section.</source>
      <translation>Виберіть одну чи кілька колон або балок, або ескіз чи грань перерізу.</translation>
    </message>
    <message>
      <source>Select the members first, and then tick the box.</source>
      <translation>Спочатку виберіть елементи, а потім поставте позначку.</translation>
    </message>
    <message>
      <source>Select what is to be checked, in this list or in the model.</source>
      <translation>Виберіть, що перевіряти, у цьому списку або в моделі.</translation>
    </message>
    <message>
      <source>Selected only</source>
      <translation>Лише вибрані</translation>
    </message>
    <message>
      <source>Self-weight</source>
      <translation>Власна вага</translation>
    </message>
    <message>
      <source>Serv.</source>
      <translation>Експл.</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Експлуатаційне</translation>
    </message>
    <message>
      <source>Service M, kN·m</source>
      <translation>Експлуатаційний M, кН·м</translation>
    </message>
    <message>
      <source>Service cases</source>
      <translation>Експлуатаційні завантаження</translation>
    </message>
    <message>
      <source>Set feet in the frame's settings.</source>
      <translation>Задайте низ колон (feet) у параметрах каркаса.</translation>
    </message>
    <message>
      <source>Set the option vertical_casting.</source>
      <translation>Задайте параметр vertical_casting.</translation>
    </message>
    <message>
      <source>Set {number}</source>
      <translation>Набір {number}</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Налаштування</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>Shape factor μ</source>
      <translation>Коефіцієнт форми μ</translation>
    </message>
    <message>
      <source>Share of N</source>
      <translation>Частка N</translation>
    </message>
    <message>
      <source>Share of the chord's force in the overhang</source>
      <translation>Частка зусилля пояса у звисі</translation>
    </message>
    <message>
      <source>Share of the effective length</source>
      <translation>Частка розрахункової довжини</translation>
    </message>
    <message>
      <source>Share of the torque in this part</source>
      <translation>Частка крутного моменту в цій частині</translation>
    </message>
    <message>
      <source>Shares of the gross stiffness</source>
      <translation>Частки повної жорсткості</translation>
    </message>
    <message>
      <source>Sharing a mark takes {share:.0f} % more steel.</source>
      <translation>Спільна марка потребує на {share:.0f} % більше сталі.</translation>
    </message>
    <message>
      <source>Shear</source>
      <translation>Поперечна сила</translation>
    </message>
    <message>
      <source>Shear between web and flange</source>
      <translation>Зсув між стінкою та полицею</translation>
    </message>
    <message>
      <source>Shear deformation</source>
      <translation>Деформації зсуву</translation>
    </message>
    <message>
      <source>Shear force and resistance along the member</source>
      <translation>Поперечна сила та несуча здатність уздовж елемента</translation>
    </message>
    <message>
      <source>Shear force {symbol}</source>
      <translation>Поперечна сила {symbol}</translation>
    </message>
    <message>
      <source>Shear is not verified: the links are not known, and the concrete alone is not enough. Under {load}, {name} = {V:.1f} kN against {concrete:.1f} kN for the concrete alone (utilisation {usage:.2f}). It needs links of at least {area:.0f} mm²/m of {steel}; give the links.</source>
      <translation>Міцність на дію поперечної сили не підтверджено: хомути невідомі, а самого бетону недостатньо. За навантаження {load} {name} = {V:.1f} кН, тоді як сам бетон сприймає {concrete:.1f} кН (коефіцієнт використання {usage:.2f}). Потрібні хомути щонайменше {area:.0f} мм²/м зі сталі {steel}; задайте хомути.</translation>
    </message>
    <message>
      <source>Shear under {load}: the utilisation is {worst:.2f} if the uniform load is variable, and {best:.2f} if all of it stays on the inclined section.</source>
      <translation>Поперечна сила при {load}: коефіцієнт використання {worst:.2f}, якщо рівномірне навантаження тимчасове, і {best:.2f}, якщо все воно залишається на похилому перерізі.</translation>
    </message>
    <message>
      <source>Shear zone</source>
      <translation>Зсув</translation>
    </message>
    <message>
      <source>Shear, Nsh</source>
      <translation>Зсув, Nsh</translation>
    </message>
    <message>
      <source>Shear: no shear force is given; give Vz or Vy, or a length and moment diagrams.</source>
      <translation>Поперечна сила: її не задано; задайте Vz чи Vy або довжину та епюри моментів.</translation>
    </message>
    <message>
      <source>Shear: the moments vary but there is no length; give the length, or both Vz and Vy.</source>
      <translation>Поперечна сила: моменти змінні, але довжину не задано; задайте довжину або обидві сили Vz і Vy.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Аркуш</translation>
    </message>
    <message>
      <source>Shift {symbol} for {moment}</source>
      <translation>Зміщення {symbol} для {moment}</translation>
    </message>
    <message>
      <source>Short-term crack limit, mm</source>
      <translation>Граничне нетривале розкриття, мм</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Показати всі</translation>
    </message>
    <message>
      <source>Show labels</source>
      <translation>Показувати підписи</translation>
    </message>
    <message>
      <source>Show only members of the chosen kinds, sizes, lengths, bars or materials</source>
      <translation>Показати лише елементи з вибраними видом, перерізом, довжиною, арматурою чи матеріалами</translation>
    </message>
    <message>
      <source>Show results</source>
      <translation>Показати результати</translation>
    </message>
    <message>
      <source>Shrinkage strain εcs</source>
      <translation>Деформація усадки εcs</translation>
    </message>
    <message>
      <source>Signs, axes and cases in the table</source>
      <translation>Знаки, осі та завантаження в таблиці</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Переріз</translation>
    </message>
    <message>
      <source>Size, mm</source>
      <translation>Переріз, мм</translation>
    </message>
    <message>
      <source>Size, y × z</source>
      <translation>Розмір, y × z</translation>
    </message>
    <message>
      <source>Slab</source>
      <translation>Плита</translation>
    </message>
    <message>
      <source>Slabs</source>
      <translation>Плити</translation>
    </message>
    <message>
      <source>Slabs and walls</source>
      <translation>Плити та стіни</translation>
    </message>
    <message>
      <source>Slabs and walls are analysed, not checked. Punching of the slabs at the columns is not checked either.</source>
      <translation>Плити та стіни враховано в розрахунку, але не перевірено. Продавлювання плит біля колон також не перевірено.</translation>
    </message>
    <message>
      <source>Slabs and walls stay elastic, so the load factor takes their strength for granted.</source>
      <translation>Плити й стіни лишаються пружними, тому коефіцієнт запасу не враховує меж їхньої міцності.</translation>
    </message>
    <message>
      <source>Slabs on beams</source>
      <translation>Плити на балках</translation>
    </message>
    <message>
      <source>Slabs on columns</source>
      <translation>Плити на колонах</translation>
    </message>
    <message>
      <source>Slenderness below which second order may be ignored</source>
      <translation>Ефектами другого порядку можна нехтувати до</translation>
    </message>
    <message>
      <source>Slenderness l0/i</source>
      <translation>Гнучкість l0/i</translation>
    </message>
    <message>
      <source>Snow</source>
      <translation>Сніг</translation>
    </message>
    <message>
      <source>Snow on roofs</source>
      <translation>Сніг на покритті</translation>
    </message>
    <message>
      <source>Snow on the ground, kPa</source>
      <translation>Сніг на ґрунті, кПа</translation>
    </message>
    <message>
      <source>Solids</source>
      <translation>Тіла</translation>
    </message>
    <message>
      <source>Solids in the frame: columns {columns}, beams {beams}, slabs {slabs}, walls {walls}, loads {loads}.</source>
      <translation>Тіла в каркасі: колон {columns}, балок {beams}, плит {slabs}, стін {walls}, навантажень {loads}.</translation>
    </message>
    <message>
      <source>Solids meet over a gap of, mm</source>
      <translation>Тіла з’єднуються за зазору до, мм</translation>
    </message>
    <message>
      <source>Some bars clash with those of {names}, and no other bars were found that are clear.</source>
      <translation>Деякі стрижні перетинаються зі стрижнями {names}, і інших стрижнів без перетинів не знайдено.</translation>
    </message>
    <message>
      <source>Some bars do not yield, so each is taken at its own stress.</source>
      <translation>Деякі стрижні не досягають текучості, тому кожен узято з власним напруженням.</translation>
    </message>
    <message>
      <source>Some of its own bars or links clash with each other, and no other bars were found that are clear.</source>
      <translation>Деякі його власні стрижні або хомути перетинаються між собою, і інших стрижнів без перетинів не знайдено.</translation>
    </message>
    <message>
      <source>Some points did not converge and are left out.</source>
      <translation>У деяких точках розрахунок не зійшовся, їх пропущено.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Джерело</translation>
    </message>
    <message>
      <source>Spacing of links that carry shear</source>
      <translation>Крок хомутів, що сприймають поперечну силу</translation>
    </message>
    <message>
      <source>Spacing of the bars round the section</source>
      <translation>Крок стрижнів по контуру перерізу</translation>
    </message>
    <message>
      <source>Spacing of the legs across the width</source>
      <translation>Відстань між гілками хомутів по ширині</translation>
    </message>
    <message>
      <source>Spacing of the links</source>
      <translation>Крок хомутів</translation>
    </message>
    <message>
      <source>Spacing, mm</source>
      <translation>Крок, мм</translation>
    </message>
    <message>
      <source>Span divided by the deflection limit</source>
      <translation>Відношення прольоту до граничного прогину</translation>
    </message>
    <message>
      <source>Span, mm</source>
      <translation>Проліт, мм</translation>
    </message>
    <message>
      <source>Spans for {plane}, mm</source>
      <translation>Прольоти для {plane}, мм</translation>
    </message>
    <message>
      <source>Spans, mm</source>
      <translation>Прольоти, мм</translation>
    </message>
    <message>
      <source>Splitting force T</source>
      <translation>Зусилля розколювання T</translation>
    </message>
    <message>
      <source>Spreadsheet {label}</source>
      <translation>Таблиця {label}</translation>
    </message>
    <message>
      <source>Stability</source>
      <translation>Стійкість</translation>
    </message>
    <message>
      <source>Stability: the column's length is not known; give it.</source>
      <translation>Стійкість: довжина колони невідома; задайте її.</translation>
    </message>
    <message>
      <source>Start, mm</source>
      <translation>Початок, мм</translation>
    </message>
    <message>
      <source>State at failure</source>
      <translation>Стан під час руйнування</translation>
    </message>
    <message>
      <source>State of the section</source>
      <translation>Стан перерізу</translation>
    </message>
    <message>
      <source>Statically determinate</source>
      <translation>Статично визначений</translation>
    </message>
    <message>
      <source>Station x</source>
      <translation>Переріз x</translation>
    </message>
    <message>
      <source>Station x/L</source>
      <translation>Переріз x/L</translation>
    </message>
    <message>
      <source>Stations run past the end of these members and are scaled to fit: {names}.</source>
      <translation>Перерізи виходять за кінець цих елементів, і їхні координати масштабовано за довжиною: {names}.</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Сталь</translation>
    </message>
    <message>
      <source>Steel across the flange</source>
      <translation>Поперечна арматура полиці</translation>
    </message>
    <message>
      <source>Steel across the flange, mm²/m</source>
      <translation>Поперечна арматура полиці, мм²/м</translation>
    </message>
    <message>
      <source>Steel by diameter</source>
      <translation>Витрата сталі за діаметрами</translation>
    </message>
    <message>
      <source>Steel in service, MPa</source>
      <translation>Арматура для II групи граничних станів, МПа</translation>
    </message>
    <message>
      <source>Steel that this load needs</source>
      <translation>Арматура, потрібна для цього навантаження</translation>
    </message>
    <message>
      <source>Step number</source>
      <translation>Номер кроку</translation>
    </message>
    <message>
      <source>Step type (Max, Min)</source>
      <translation>Тип кроку (Max, Min)</translation>
    </message>
    <message>
      <source>Stick model</source>
      <translation>Стрижнева схема</translation>
    </message>
    <message>
      <source>Stiffen the frame with larger columns and beams, or with walls. If it is stiffer than its model, mend the model's supports and joints. Then design it again.</source>
      <translation>Збільште жорсткість каркаса більшими колонами й балками або стінами. Якщо він жорсткіший за свою модель, виправте в моделі опори й вузли. Потім повторіть підбір.</translation>
    </message>
    <message>
      <source>Storey, put before the member</source>
      <translation>Поверх, перед назвою елемента</translation>
    </message>
    <message>
      <source>Storing the results…</source>
      <translation>Збереження результатів…</translation>
    </message>
    <message>
      <source>Strain at the peak</source>
      <translation>Деформація за максимального напруження</translation>
    </message>
    <message>
      <source>Strain at the peak in service</source>
      <translation>Деформація за максимального напруження для II групи</translation>
    </message>
    <message>
      <source>Strain limit</source>
      <translation>Гранична деформація</translation>
    </message>
    <message>
      <source>Strain limit in service</source>
      <translation>Гранична деформація для II групи</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>Міцність</translation>
    </message>
    <message>
      <source>Strength alone: {value}</source>
      <translation>Лише міцність: {value}</translation>
    </message>
    <message>
      <source>Strength and stability</source>
      <translation>Міцність і стійкість</translation>
    </message>
    <message>
      <source>Strength is checked only under ultimate cases. Guesses are shown in bold.</source>
      <translation>За експлуатаційних завантажень міцність не перевіряється. Визначене за назвою виділено жирним.</translation>
    </message>
    <message>
      <source>Strength with imperfections</source>
      <translation>Міцність із недосконалостями</translation>
    </message>
    <message>
      <source>Stress of the most stretched bar {symbol}, MPa</source>
      <translation>Напруження в найбільш розтягнутому стрижні {symbol}, МПа</translation>
    </message>
    <message>
      <source>Stresses and cracks</source>
      <translation>Напруження і тріщини</translation>
    </message>
    <message>
      <source>Stresses are not checked under the characteristic load: none is given.</source>
      <translation>Напруження від характеристичного навантаження не перевірено: його не задано.</translation>
    </message>
    <message>
      <source>Stresses during the impulse</source>
      <translation>Напруження впродовж імпульсу</translation>
    </message>
    <message>
      <source>Stresses in MPa; the concrete and the bars each have their own scale</source>
      <translation>Напруження в МПа; масштаби для бетону й арматури різні</translation>
    </message>
    <message>
      <source>Stresses in service</source>
      <translation>Експлуатаційні напруження</translation>
    </message>
    <message>
      <source>Stresses in service are not checked: there is no service load.</source>
      <translation>Експлуатаційні напруження не перевірено: немає експлуатаційного навантаження.</translation>
    </message>
    <message>
      <source>Stresses, MPa (compression is positive)</source>
      <translation>Напруження, МПа (стиск додатний)</translation>
    </message>
    <message>
      <source>Stresses, MPa: the bars in tension, the concrete in compression</source>
      <translation>Напруження, МПа: розтягнута арматура, стиснутий бетон</translation>
    </message>
    <message>
      <source>Strip of a slab</source>
      <translation>Смуга плити</translation>
    </message>
    <message>
      <source>StructureTools applies no load factors; its forces are taken as design values.</source>
      <translation>StructureTools не застосовує коефіцієнтів надійності за навантаженням; його зусилля прийнято як розрахункові.</translation>
    </message>
    <message>
      <source>Struts, 0.1 Rb b² h</source>
      <translation>Стиснуті смуги, 0.1 Rb b² h</translation>
    </message>
    <message>
      <source>Struts, 0.3 Rb b h0</source>
      <translation>Смуга між похилими перерізами, 0.3 Rb b h0</translation>
    </message>
    <message>
      <source>Struts, TRd,max</source>
      <translation>Стиснуті смуги, TRd,max</translation>
    </message>
    <message>
      <source>Struts, VRd,max</source>
      <translation>Стиснуті смуги, VRd,max</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Зведення</translation>
    </message>
    <message>
      <source>Support</source>
      <translation>Опора</translation>
    </message>
    <message>
      <source>Support's width at the end, mm</source>
      <translation>Ширина опори в кінці, мм</translation>
    </message>
    <message>
      <source>Support's width at the start, mm</source>
      <translation>Ширина опори на початку, мм</translation>
    </message>
    <message>
      <source>Support, hinge or joint</source>
      <translation>Опора, шарнір або вузол</translation>
    </message>
    <message>
      <source>Supports</source>
      <translation>Опори</translation>
    </message>
    <message>
      <source>Supports and imperfections</source>
      <translation>Опори та недосконалості</translation>
    </message>
    <message>
      <source>Supports assumed, start first</source>
      <translation>Прийняті опори, від початку</translation>
    </message>
    <message>
      <source>Supports assumed: {about_y} for My (l0 = {l0_y:.0f} mm), {about_z} for Mz (l0 = {l0_z:.0f} mm).</source>
      <translation>Прийняті опори: {about_y} для My (l0 = {l0_y:.0f} мм), {about_z} для Mz (l0 = {l0_z:.0f} мм).</translation>
    </message>
    <message>
      <source>Supports, start first</source>
      <translation>Опори, від початку</translation>
    </message>
    <message>
      <source>Supports: {supports}; a/d = {a:g}; As'/As = {ratio:g}; creep ratio {creep:g}.</source>
      <translation>Опори: {supports}; a/d = {a:g}; As'/As = {ratio:g}; коефіцієнт повзучості {creep:g}.</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Профіль</translation>
    </message>
    <message>
      <source>Sustained</source>
      <translation>Тривала</translation>
    </message>
    <message>
      <source>Sustained My</source>
      <translation>Тривалий My</translation>
    </message>
    <message>
      <source>Sustained Mz</source>
      <translation>Тривалий Mz</translation>
    </message>
    <message>
      <source>Sustained N</source>
      <translation>Тривала N</translation>
    </message>
    <message>
      <source>Sustained part</source>
      <translation>Тривала частина</translation>
    </message>
    <message>
      <source>Sustained share</source>
      <translation>Тривала частка</translation>
    </message>
    <message>
      <source>Sustained share of the moment</source>
      <translation>Тривала частка моменту</translation>
    </message>
    <message>
      <source>Sustained, long-term</source>
      <translation>Тривала частина, тривала дія</translation>
    </message>
    <message>
      <source>Sustained, long-term, cracked</source>
      <translation>Тривала частина, тривала дія, з тріщинами</translation>
    </message>
    <message>
      <source>Sustained, long-term, uncracked</source>
      <translation>Тривала частина, тривала дія, без тріщин</translation>
    </message>
    <message>
      <source>Swaps the start and the end</source>
      <translation>Міняє місцями початок і кінець</translation>
    </message>
    <message>
      <source>Sway imperfections</source>
      <translation>Початковий нахил каркаса</translation>
    </message>
    <message>
      <source>Sway limit: height divided by</source>
      <translation>Межа переміщення: висота, поділена на</translation>
    </message>
    <message>
      <source>Sway of the point that moves most, mm</source>
      <translation>Переміщення точки, що зміщується найбільше, мм</translation>
    </message>
    <message>
      <source>Sway, mm</source>
      <translation>Горизонтальне переміщення, мм</translation>
    </message>
    <message>
      <source>T, torque</source>
      <translation>T, крутний момент</translation>
    </message>
    <message>
      <source>Tables to CSV…</source>
      <translation>Таблиці в CSV…</translation>
    </message>
    <message>
      <source>Tables to a spreadsheet</source>
      <translation>В електронну таблицю</translation>
    </message>
    <message>
      <source>Taken as</source>
      <translation>Прийнято як</translation>
    </message>
    <message>
      <source>Takes this load's section, N and direction</source>
      <translation>Бере переріз, N і напрямок цього навантаження</translation>
    </message>
    <message>
      <source>Tearing</source>
      <translation>Відрив</translation>
    </message>
    <message>
      <source>Tearing, Nbt</source>
      <translation>Відрив, Nbt</translation>
    </message>
    <message>
      <source>Tensile strength for cracking</source>
      <translation>Міцність на розтяг для розрахунку тріщин</translation>
    </message>
    <message>
      <source>Tension in the bars</source>
      <translation>Розтяг у стержнях</translation>
    </message>
    <message>
      <source>Tension steel Asl</source>
      <translation>Розтягнута арматура Asl</translation>
    </message>
    <message>
      <source>Tension stiffening</source>
      <translation>Бетон між тріщинами</translation>
    </message>
    <message>
      <source>Tension stiffening {symbol}</source>
      <translation>Робота бетону між тріщинами {symbol}</translation>
    </message>
    <message>
      <source>Tension that the torque adds to the section</source>
      <translation>Розтяг, який крутний момент додає перерізу</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Тип місцевості</translation>
    </message>
    <message>
      <source>The Python of {program} lacks {name}. Run any command of the workbench in that FreeCAD, and press Download (on Debian or Ubuntu: 'apt install python3-{name}').</source>
      <translation>У Python програми {program} немає {name}. Запустіть у цьому FreeCAD будь-яку команду RCDeformation і натисніть «Завантажити» (у Debian чи Ubuntu: 'apt install python3-{name}').</translation>
    </message>
    <message>
      <source>The analysis broke down ({cause}); please report this.</source>
      <translation>Розрахунок перервався через збій ({cause}); повідомте про це, будь ласка.</translation>
    </message>
    <message>
      <source>The analysis line does not pass through the centroid of these members, and the moment of N from this offset is not added: {names}.</source>
      <translation>Лінія проходить повз центр ваги цих елементів, а момент від N відносно нього не додано: {names}.</translation>
    </message>
    <message>
      <source>The arrow points to the side that the moment compresses</source>
      <translation>Стрілка вказує на бік, який стискає момент</translation>
    </message>
    <message>
      <source>The axial force leaves no shear resistance; the utilisation is for N and V together.</source>
      <translation>Поздовжня сила вичерпує опір поперечній силі; коефіцієнт використання дано для N і V разом.</translation>
    </message>
    <message>
      <source>The axial force must be a finite number of kN.</source>
      <translation>Поздовжня сила має бути скінченним числом кН.</translation>
    </message>
    <message>
      <source>The axis is {axis}; it must be auto, X, Y or Z.</source>
      <translation>Задано вісь {axis}; має бути auto, X, Y або Z.</translation>
    </message>
    <message>
      <source>The bars do not carry the torque beside N and M; add bars round the section.</source>
      <translation>Стрижні не сприймають крутного моменту разом із N і M; додайте стрижні по контуру перерізу.</translation>
    </message>
    <message>
      <source>The bars have not settled. Rounds of design and nonlinear analysis: {count}.</source>
      <translation>Армування не усталилося. Циклів підбору й нелінійного розрахунку: {count}.</translation>
    </message>
    <message>
      <source>The bars have settled. Rounds of design and nonlinear analysis: {count}.</source>
      <translation>Армування усталилося. Циклів підбору й нелінійного розрахунку: {count}.</translation>
    </message>
    <message>
      <source>The bars of {name} are neither main bars nor links here, and are not counted.</source>
      <translation>Стрижні {name} тут не є ні поздовжньою арматурою, ні хомутами, і їх не враховано.</translation>
    </message>
    <message>
      <source>The bars run through the supports of the continuous beam {names}.</source>
      <translation>Стрижні проходять крізь опори нерозрізної балки {names}.</translation>
    </message>
    <message>
      <source>The bars yield or the concrete crushes under this service load.</source>
      <translation>Від цього експлуатаційного навантаження арматура тече або бетон роздроблюється.</translation>
    </message>
    <message>
      <source>The bars yield under this service load; add bars or reduce the load.</source>
      <translation>Від цього експлуатаційного навантаження арматура тече; додайте стрижні або зменште навантаження.</translation>
    </message>
    <message>
      <source>The beam is wider than its column, so its outer bars end beside it; give them concrete there.</source>
      <translation>Балка ширша за колону, тому її крайні стрижні закінчуються поруч із нею; передбачте там бетон.</translation>
    </message>
    <message>
      <source>The cage holds {condition}; that takes {share:.0f} % more steel ({mass:.0f} kg).</source>
      <translation>Каркаса досить і тоді, {condition}; це потребує на {share:.0f} % більше сталі ({mass:.0f} кг).</translation>
    </message>
    <message>
      <source>The cages will replace these bars and links: {names}. Undo brings them back.</source>
      <translation>Каркаси замінять ці стрижні й хомути: {names}. Скасування поверне їх.</translation>
    </message>
    <message>
      <source>The centre line of the wall that carries the torque</source>
      <translation>Осьова лінія стінки, що сприймає крутний момент</translation>
    </message>
    <message>
      <source>The centroid shifts by up to {shift:.0f} mm along the member. Give the moments about each segment's own centroid.</source>
      <translation>Центр ваги зміщується вздовж елемента на величину до {shift:.0f} мм. Задавайте моменти відносно центра ваги кожної ділянки.</translation>
    </message>
    <message>
      <source>The checks' sheets and plots are left out for this member; choose it for the report to get them.</source>
      <translation>Розрахунки перевірок і графіки для цього елемента пропущено; щоб отримати їх, виберіть його для звіту.</translation>
    </message>
    <message>
      <source>The code limits only the width under sustained load; the option crack_limit_short limits this one.</source>
      <translation>Норми обмежують лише ширину від тривалого навантаження; цю ширину обмежує параметр crack_limit_short.</translation>
    </message>
    <message>
      <source>The code's check passes, but the force is above Nmax of the research method.</source>
      <translation>Умова норм виконується, але сила перевищує Nmax за дослідницькою методикою.</translation>
    </message>
    <message>
      <source>The code's: {clause}</source>
      <translation>За нормами: {clause}</translation>
    </message>
    <message>
      <source>The codes' values come from public transcriptions, not from the official texts; † marks unconfirmed ones.</source>
      <translation>Значення з норм узято із загальнодоступних передруків, а не з офіційних текстів; † позначає непідтверджені.</translation>
    </message>
    <message>
      <source>The column has no place, so no lap is drawn at its foot. A lap loses some lever arm; give the member's from and to, and it is drawn and checked.</source>
      <translation>Положення колони не задано, тому напуск унизу не накреслено. У напуску плече стрижнів трохи менше; задайте from і to елемента, і його буде накреслено й перевірено.</translation>
    </message>
    <message>
      <source>The column leans by {angle:.2f}°, so its y and z follow the lean, not the object's own axes. Look at them before giving moments.</source>
      <translation>Колона нахилена на {angle:.2f}°, тому її y і z визначено за нахилом, а не за власними осями об’єкта. Подивіться на них, перш ніж задавати моменти.</translation>
    </message>
    <message>
      <source>The column {column} is read as the torque T. If it is a bending moment, map it to My or Mz.</source>
      <translation>Стовпець {column} прочитано як крутний момент T. Якщо це згинальний момент, призначте його як My або Mz.</translation>
    </message>
    <message>
      <source>The column {column} is read in {unit}, as the table says, and not in the mapping's {other}.</source>
      <translation>Стовпець {column} прочитано в {unit}, як зазначено в таблиці, а не в {other}, як у схемі імпорту.</translation>
    </message>
    <message>
      <source>The column {column} may hold a torque, but it is not read, so no check includes it.</source>
      <translation>Стовпець {column} може містити крутний момент, але його не прочитано, тому жодна перевірка його не враховує.</translation>
    </message>
    <message>
      <source>The column {name} ends in the air at {point}; give it a support, or a member to stand on.</source>
      <translation>Колона {name} закінчується в повітрі в точці {point}; задайте їй опору або елемент, на якому вона стоїть.</translation>
    </message>
    <message>
      <source>The combination {load} does not give its sustained part. The frame's load factor is {factor:.2f} without creep, but {crept:.2f} if its cases last as the code says. Give the sustained part.</source>
      <translation>Для сполучення {load} не задано тривалу частину. Коефіцієнт запасу каркаса дорівнює {factor:.2f} без повзучості, але {crept:.2f}, якщо тривалість завантажень узяти за нормами. Задайте тривалу частину.</translation>
    </message>
    <message>
      <source>The compression is slight: second order adds under 2 %, which is estimated and included.</source>
      <translation>Стиск незначний: ефекти другого порядку додають менше ніж 2 %, що оцінено та враховано.</translation>
    </message>
    <message>
      <source>The compression zone is a trapezoid: a triangle minus its part (′) that lies outside the section.</source>
      <translation>Стиснута зона — трапеція: трикутник без його частини (′) за межами перерізу.</translation>
    </message>
    <message>
      <source>The compression zone is a triangle.</source>
      <translation>Стиснута зона — трикутник.</translation>
    </message>
    <message>
      <source>The concrete alone</source>
      <translation>Бетон без арматури</translation>
    </message>
    <message>
      <source>The concrete alone does not carry the shear; add links.</source>
      <translation>Сам бетон не сприймає поперечної сили; додайте хомути.</translation>
    </message>
    <message>
      <source>The concrete alone does not carry the torque and the shear; add closed links.</source>
      <translation>Сам бетон не сприймає крутного моменту й поперечної сили; додайте замкнені хомути.</translation>
    </message>
    <message>
      <source>The concrete alone, under T and V</source>
      <translation>Сам бетон, при T і V</translation>
    </message>
    <message>
      <source>The concrete solids weigh {solids:.1f} kN, of which {overlaps:.1f} kN lies in overlaps and counts once. The frame weighs {frame:.1f} kN. Masonry adds {loads:.1f} kN.</source>
      <translation>Бетонні тіла важать {solids:.1f} кН, з них {overlaps:.1f} кН припадає на перетини тіл і враховано один раз. Каркас важить {frame:.1f} кН. Кладка додає {loads:.1f} кН.</translation>
    </message>
    <message>
      <source>The concrete under the pad of joint {name} is crushed; enlarge the pad.</source>
      <translation>Бетон під площадкою стику {name} зминається; збільште площадку.</translation>
    </message>
    <message>
      <source>The concrete's strains are multiplied by 1 + φef</source>
      <translation>Деформації бетону помножено на 1 + φef</translation>
    </message>
    <message>
      <source>The contact with {name} is in several parts or has a hole; type in a pad for each part, with its share.</source>
      <translation>Контакт із {name} складається з кількох частин або має отвір; уведіть площадку для кожної частини з її часткою.</translation>
    </message>
    <message>
      <source>The crack is wider than its limit; add mesh bars, or enlarge the pad.</source>
      <translation>Розкриття тріщини перевищує граничне; додайте стрижні в сітки або збільште площадку.</translation>
    </message>
    <message>
      <source>The crack width does not include second-order moments, because they were not found; see the deflection check.</source>
      <translation>У ширині розкриття тріщин не враховано моменти другого порядку: див. перевірку прогину.</translation>
    </message>
    <message>
      <source>The cracked section does not carry this service load; enlarge it or reduce the load.</source>
      <translation>Переріз із тріщиною не витримує цього експлуатаційного навантаження; збільште його або зменште навантаження.</translation>
    </message>
    <message>
      <source>The dangerous section at failure</source>
      <translation>Небезпечний переріз під час руйнування</translation>
    </message>
    <message>
      <source>The data of joint {name} is damaged; delete it and make it again.</source>
      <translation>Дані стику {name} пошкоджено; видаліть його та створіть знову.</translation>
    </message>
    <message>
      <source>The data of {label} is damaged; delete it and check the member again.</source>
      <translation>Дані об’єкта {label} пошкоджено; видаліть його та перевірте елемент знову.</translation>
    </message>
    <message>
      <source>The data of {label} is damaged; delete it and make it again.</source>
      <translation>Дані об’єкта {label} пошкоджено; видаліть його та створіть знову.</translation>
    </message>
    <message>
      <source>The deflection did not converge: the service load is near the buckling load.</source>
      <translation>Розрахунок прогину не зійшовся: експлуатаційне навантаження близьке до критичного.</translation>
    </message>
    <message>
      <source>The deflection is measured from the supports. Shear strain is not included.</source>
      <translation>Прогин відлічено від опор. Деформації зсуву не враховано.</translation>
    </message>
    <message>
      <source>The design could not be run ({cause}); please report this fault.</source>
      <translation>Не вдалося виконати підбір ({cause}); повідомте розробників про цей збій.</translation>
    </message>
    <message>
      <source>The diagrams are for the long-term strengths, with the loads' sustained parts.</source>
      <translation>Діаграми побудовано для опорів за тривалої дії, з тривалими частинами навантажень.</translation>
    </message>
    <message>
      <source>The diagrams are for the section from x = {start:.0f} to {end:.0f} mm.</source>
      <translation>Діаграми побудовано для перерізу від x = {start:.0f} до {end:.0f} мм.</translation>
    </message>
    <message>
      <source>The direct solution did not converge, so the table's value is not confirmed.</source>
      <translation>Прямий розрахунок не зійшовся, тому табличне значення не підтверджено.</translation>
    </message>
    <message>
      <source>The direct solution gives {direct:.2f} MPa; the table differs from it by {error:+.1f} %. The lower value decides.</source>
      <translation>Прямий розрахунок дає {direct:.2f} МПа: похибка таблиці {error:+.1f} %. Вирішує менше значення.</translation>
    </message>
    <message>
      <source>The direct solution shows that this ρ is too small, so it is increased.</source>
      <translation>За прямим розрахунком цього замало, тому значення збільшено.</translation>
    </message>
    <message>
      <source>The distribution area is limited by the splitting force that the meshes and known links can carry.</source>
      <translation>Сила розподіляється лише настільки, наскільки сітки та відомі хомути сприймають зусилля розколювання.</translation>
    </message>
    <message>
      <source>The document changed meanwhile, so the work was stopped and nothing was stored. Run it again.</source>
      <translation>Документ тим часом змінився, тому роботу зупинено й нічого не збережено. Запустіть її знову.</translation>
    </message>
    <message>
      <source>The document has several frames ({names}); delete all but one.</source>
      <translation>У документі кілька каркасів ({names}); залиште лише один.</translation>
    </message>
    <message>
      <source>The drawing has an open line or no outline. Close it, and make helper lines construction geometry.</source>
      <translation>У кресленні є незамкнена лінія або немає контуру. Замкніть його, а допоміжні лінії зробіть допоміжною геометрією.</translation>
    </message>
    <message>
      <source>The drawing must have one outline that does not cross itself, with holes inside.</source>
      <translation>У кресленні має бути один контур без самоперетинів, з отворами всередині.</translation>
    </message>
    <message>
      <source>The end moments are in the ratio {ratio:g}.</source>
      <translation>Відношення кінцевих моментів: {ratio:g}.</translation>
    </message>
    <message>
      <source>The exposure is not given. The cover of {provided:g} mm is enough for {mild}, but {usual} needs {required:g} mm. Give the exposure.</source>
      <translation>Клас середовища не задано. Захисного шару {provided:g} мм достатньо для {mild}, але для {usual} потрібно {required:g} мм. Задайте клас середовища.</translation>
    </message>
    <message>
      <source>The flange needs at least {area:.0f} mm²/m of {steel} across the web.</source>
      <translation>Полиці потрібно щонайменше {area:.0f} мм²/м арматури {steel} упоперек стінки.</translation>
    </message>
    <message>
      <source>The force of {force:.0f} kN is above Nmax = {greatest:.0f} kN: by this method the head splits and fails.</source>
      <translation>Сила {force:.0f} кН перевищує Nmax = {greatest:.0f} кН: за цією методикою оголовок розколюється й руйнується.</translation>
    </message>
    <message>
      <source>The forces come from the analysis of the frame.</source>
      <translation>Зусилля отримано з розрахунку каркаса.</translation>
    </message>
    <message>
      <source>The forces come from the frame's first-order analysis.</source>
      <translation>Зусилля взято з розрахунку каркаса за недеформованою схемою.</translation>
    </message>
    <message>
      <source>The forces come from the frame's nonlinear analysis.</source>
      <translation>Зусилля отримано з нелінійного розрахунку каркаса.</translation>
    </message>
    <message>
      <source>The forces come from the frame's second-order analysis.</source>
      <translation>Зусилля взято з розрахунку каркаса за деформованою схемою.</translation>
    </message>
    <message>
      <source>The frame bears only its own weight; give it its loads with Building loads.</source>
      <translation>Каркас несе лише власну вагу; задайте навантаження командою «Навантаження на будівлю».</translation>
    </message>
    <message>
      <source>The frame cannot vouch for this column under {names}, so it is checked alone between its restraints. The frame fails elsewhere, a slab or wall holds the column, or it has its own loads or effective length.</source>
      <translation>Розрахунок каркаса не підтверджує стійкість цієї колони при {names}, тому її перевірено окремо між закріпленнями. Каркас руйнується в іншому місці, колону утримує плита чи стіна, або вона має власні навантаження чи розрахункову довжину.</translation>
    </message>
    <message>
      <source>The frame carries only {factor:.2f} of the load of {combination}. It fails in {name}, at {x:.0f} mm; strengthen it there.</source>
      <translation>Каркас несе лише {factor:.2f} навантаження сполучення {combination}. Руйнування настає в {name}, на відстані {x:.0f} мм; підсильте це місце.</translation>
    </message>
    <message>
      <source>The frame does not carry {names}. Their forces are those at failure, divided by the load factor.</source>
      <translation>Каркас не витримує {names}. Для них наведено зусилля при руйнуванні, поділені на коефіцієнт запасу.</translation>
    </message>
    <message>
      <source>The frame fails elsewhere first. The factor includes the reserve that this column has left then.</source>
      <translation>Каркас раніше руйнується в іншому місці. Коефіцієнт враховує запас, який тоді лишається в цієї колони.</translation>
    </message>
    <message>
      <source>The frame fails first in {name}, so the forces of this member are not known. Strengthen the frame there.</source>
      <translation>Каркас раніше руйнується в {name}, тому зусилля в цьому елементі невідомі. Підсильте каркас у тому місці.</translation>
    </message>
    <message>
      <source>The frame gives this member no forces. {reason}</source>
      <translation>Каркас не дає зусиль для цього елемента. {reason}</translation>
    </message>
    <message>
      <source>The frame has no load case of these types: {types}.</source>
      <translation>Каркас не має завантажень таких видів: {types}.</translation>
    </message>
    <message>
      <source>The frame is nearly a mechanism, or its stiffnesses differ too widely to be solved. Its shortest length between joints is {length:.0f} mm, in {name} at {point}; join such points by a rigid offset.</source>
      <translation>Каркас близький до механізму, або його жорсткості надто різні для розв’язання. Найкоротша ділянка між вузлами має {length:.0f} мм, в елементі {name} у точці {point}; з’єднуйте такі точки жорсткою вставкою.</translation>
    </message>
    <message>
      <source>The frame's buckling factor did not settle; please report it.</source>
      <translation>Коефіцієнт запасу стійкості каркаса не збігся; будь ласка, повідомте про це.</translation>
    </message>
    <message>
      <source>The frame's buckling factor gives this column an effective length of {length:.0f} mm. At that length the axial force of {load} alone uses it to {usage:.2f}. Enlarge the column, add bars, or brace the frame.</source>
      <translation>За коефіцієнтом запасу стійкості каркаса розрахункова довжина цієї колони становить {length:.0f} мм. За такої довжини сама лише поздовжня сила від {load} дає використання {usage:.2f}. Збільште переріз колони, додайте арматуру або розкріпіть каркас.</translation>
    </message>
    <message>
      <source>The frame's buckling factor of {factor:.2f} rests on {assumed:.2f} of the gross EI, but this column's bars suggest {share:.2f}, at which the frame would buckle or nearly so. Add bars, or analyse with a lower stiffness.</source>
      <translation>Коефіцієнт запасу стійкості каркаса {factor:.2f} отримано за {assumed:.2f} повної EI, але арматура цієї колони дає близько {share:.2f}, і тоді каркас втратив би стійкість або був би близький до цього. Додайте стрижні або розрахуйте з меншою жорсткістю.</translation>
    </message>
    <message>
      <source>The frame's own weight is not counted. Set self_weight in a permanent case: true to add it, or false if it is among the loads.</source>
      <translation>Власну вагу каркаса не враховано. Задайте self_weight у постійному завантаженні: true, щоб додати її, або false, якщо вона є серед навантажень.</translation>
    </message>
    <message>
      <source>The frame's settings leave it out.</source>
      <translation>Налаштування каркаса виключають це тіло.</translation>
    </message>
    <message>
      <source>The frame's sway is found with a share of the gross stiffness.</source>
      <translation>Зміщення каркаса визначено за часткою повної жорсткості.</translation>
    </message>
    <message>
      <source>The general solver does not confirm the hand calculation; please report it.</source>
      <translation>Загальний розрахунок не підтверджує ручного; повідомте розробників.</translation>
    </message>
    <message>
      <source>The given effective length does not match the supports, so each section with extreme forces is checked as the middle of a pinned column of that length. This is on the safe side; more accurate supports may give a higher capacity.</source>
      <translation>Задана розрахункова довжина не відповідає опорам, тому кожен найнапруженіший переріз перевірено як середину шарнірно опертої колони такої довжини. Це в запас; точніші опори можуть дати більшу несучу здатність.</translation>
    </message>
    <message>
      <source>The given moments are kept at the fixed ends, but an unsymmetric section redistributes them as it cracks. Calculate them with cracked stiffnesses; with elastic stiffnesses the utilisation can be about 4 % too low.</source>
      <translation>У защемленнях збережено задані моменти, але несиметричний переріз перерозподіляє їх, коли утворюються тріщини. Визначайте їх за жорсткостями з урахуванням тріщин; за пружних коефіцієнт використання може бути занижений приблизно на 4 %.</translation>
    </message>
    <message>
      <source>The given moments at a fixed end do not include those of the side loads.</source>
      <translation>Задані моменти в защемленні не враховують моментів від поперечних навантажень.</translation>
    </message>
    <message>
      <source>The given shear force is less than the slope of the moments.</source>
      <translation>Задана поперечна сила менша за нахил епюри моментів.</translation>
    </message>
    <message>
      <source>The governing section at failure, load {name}</source>
      <translation>Визначальний переріз під час руйнування, навантаження {name}</translation>
    </message>
    <message>
      <source>The greatest sway in service, in mm, is {sway}, under {name}; the limit is H/{limit:g}.</source>
      <translation>Найбільше горизонтальне переміщення в експлуатації, у мм: {sway}, від {name}; межа — H/{limit:g}.</translation>
    </message>
    <message>
      <source>The hand calculation compared with the general solver</source>
      <translation>Ручний розрахунок поруч із загальним</translation>
    </message>
    <message>
      <source>The hand calculation counts every bar in compression. The verdict does not, as the last column shows.</source>
      <translation>Ручний розрахунок враховує всі стиснуті стрижні. Висновок їх не враховує, як показує останній стовпець.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: it is for bending alone, and N = {axial:g} kN.</source>
      <translation>Ручний розрахунок незастосовний: він лише для згину без поздовжньої сили, а N = {axial:g} кН.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: it is for tension bars alone, and bar {number} lies in the compression zone.</source>
      <translation>Ручний розрахунок незастосовний: він лише для розтягнутої арматури, а стрижень {number} лежить у стиснутій зоні.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: the compression zone is a pentagon.</source>
      <translation>Ручний розрахунок незастосовний: обидва катети зони виходять за переріз, тому вона п’ятикутна.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: the section has a hole.</source>
      <translation>Ручний розрахунок незастосовний: у перерізі є отвір.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: the section has no bars.</source>
      <translation>Ручний розрахунок незастосовний: у перерізі немає стрижнів.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: the section is not a rectangle.</source>
      <translation>Ручний розрахунок незастосовний: переріз не прямокутний.</translation>
    </message>
    <message>
      <source>The hand calculation does not apply: there is no moment.</source>
      <translation>Ручний розрахунок незастосовний: немає моменту.</translation>
    </message>
    <message>
      <source>The hand calculation needs bilinear diagrams, and this member has other diagrams. So it uses the code's bilinear values, and is compared with the general solver with the same values. The verdict is based on the member's own diagrams, in the last column.</source>
      <translation>Ручний розрахунок призначено для дволінійних діаграм, а в цього елемента вони інші. Його виконано з дволінійними параметрами за нормами та зіставлено із загальним розрахунком за тих самих параметрів. Висновок ґрунтується на власних діаграмах елемента, в останньому стовпці.</translation>
    </message>
    <message>
      <source>The head cracks at {first:.0f} kN, and no mesh bar crosses the crack to limit its width; add meshes.</source>
      <translation>Оголовок тріскається за {first:.0f} кН, і жоден стрижень сіток не перетинає тріщину, щоб обмежити її розкриття; додайте сітки.</translation>
    </message>
    <message>
      <source>The hole at ({y:g}, {z:g}) lies outside the outline; move or remove it.</source>
      <translation>Отвір у точці ({y:g}, {z:g}) лежить поза контуром; пересуньте або видаліть його.</translation>
    </message>
    <message>
      <source>The impulse at cracking is not checked: there is no service load.</source>
      <translation>Імпульс під час утворення тріщини не перевірено: немає експлуатаційного навантаження.</translation>
    </message>
    <message>
      <source>The inputs have changed; check it again.</source>
      <translation>Вихідні дані змінилися; перевірте елемент знову.</translation>
    </message>
    <message>
      <source>The joint is in tension; the method does not apply.</source>
      <translation>Стик розтягнутий; методика незастосовна.</translation>
    </message>
    <message>
      <source>The joint is not checked.</source>
      <translation>Стик не перевірено.</translation>
    </message>
    <message>
      <source>The lap from {start:.0f} to {end:.0f} mm is shorter than the least of {least:.0f} mm; lengthen it.</source>
      <translation>Напуск від {start:.0f} до {end:.0f} мм коротший за найменший, {least:.0f} мм; подовжте його.</translation>
    </message>
    <message>
      <source>The last limit is that of linear creep; it does not enter the utilisation.</source>
      <translation>Останнє значення є межею лінійної повзучості; у коефіцієнт використання воно не входить.</translation>
    </message>
    <message>
      <source>The layout gives more than the limit of {most} bars.</source>
      <translation>Кількість стрижнів у розкладці перевищує межу {most}.</translation>
    </message>
    <message>
      <source>The least and the greatest forces of all combinations, in kN and kN·m:</source>
      <translation>Найменші та найбільші зусилля з усіх сполучень, кН і кН·м:</translation>
    </message>
    <message>
      <source>The least buckling factor is {factor:.2f}, under {name}.</source>
      <translation>Найменший коефіцієнт запасу стійкості — {factor:.2f}, від {name}.</translation>
    </message>
    <message>
      <source>The least load factor is {factor:.2f}, under {name}; {ending}.</source>
      <translation>Найменший коефіцієнт запасу дорівнює {factor:.2f}, при {name}; {ending}.</translation>
    </message>
    <message>
      <source>The length between restraints from {start:.0f} to {end:.0f} mm governs. Here x runs from its start.</source>
      <translation>Визначальна ділянка між закріпленнями від {start:.0f} до {end:.0f} мм. Тут x відлічується від її початку.</translation>
    </message>
    <message>
      <source>The length is not given, so the span does not limit the width of the flange.</source>
      <translation>Довжину не задано, тому проліт не обмежує ширину полиці.</translation>
    </message>
    <message>
      <source>The lengths between the supports, from the start. Put an overhang in brackets: (1500); 6000; 4000</source>
      <translation>Відстані між опорами, від початку. Консоль беріть у дужки: (1500); 6000; 4000</translation>
    </message>
    <message>
      <source>The limit is for the sustained part. The full load decides where the member is cracked.</source>
      <translation>Обмеження стосується тривалої частини. Повне навантаження визначає, де елемент має тріщини.</translation>
    </message>
    <message>
      <source>The links are not given, and they decide how far the tensile force shifts. Anchorage under {load}: the utilisation is {worst:.2f} without links, and {best:.2f} at best. Give the links.</source>
      <translation>Хомути не задано, а від них залежить зміщення зусилля розтягу. Анкерування при {load}: коефіцієнт використання {worst:.2f} без хомутів і {best:.2f} у найкращому разі. Задайте хомути.</translation>
    </message>
    <message>
      <source>The links are not given, and they decide how far the tensile force shifts. Anchorage under {load}: without links the force reaches bars that have no anchorage at all, and at best the utilisation is {best:.2f}. Give the links.</source>
      <translation>Хомути не задано, а від них залежить зміщення зусилля розтягу. Анкерування при {load}: без хомутів зусилля досягає зовсім не заанкерованих стрижнів, а в найкращому разі коефіцієнт використання дорівнює {best:.2f}. Задайте хомути.</translation>
    </message>
    <message>
      <source>The links are not given.</source>
      <translation>Хомути не задано.</translation>
    </message>
    <message>
      <source>The links are not known. The check passes only if the concrete alone is enough, and fails only if the struts are crushed.</source>
      <translation>Хомути невідомі: висновок «проходить» спирається на самий бетон, а «порушення» — на стиснуті смуги.</translation>
    </message>
    <message>
      <source>The links are too far apart to be counted, and the concrete alone is not enough; reduce their spacing.</source>
      <translation>Хомути надто рідкі, щоб їх враховувати, а самого бетону недостатньо; зменште їхній крок.</translation>
    </message>
    <message>
      <source>The links are too far apart to be counted.</source>
      <translation>Хомути надто рідкі, щоб їх враховувати.</translation>
    </message>
    <message>
      <source>The links do not carry the torque and the shear; use thicker or closer links.</source>
      <translation>Хомути не сприймають крутного моменту й поперечної сили; збільште їх діаметр або зменште крок.</translation>
    </message>
    <message>
      <source>The links, under T and V</source>
      <translation>Хомути, при T і V</translation>
    </message>
    <message>
      <source>The load of the case {case} at {point} rests on nothing; move it onto a member's axis, or name its slab.</source>
      <translation>Навантаження завантаження {case} у точці {point} ні до чого не прикладене; перенесіть його на вісь елемента або вкажіть його плиту.</translation>
    </message>
    <message>
      <source>The load of {combination} is beyond buckling: buckling begins in {names}, at {factor:.2f} of it. Enlarge or brace the frame there.</source>
      <translation>Навантаження {combination} перевищує критичне: втрата стійкості починається в {names}, за {factor:.2f} від нього. Збільште там перерізи або додайте в’язі.</translation>
    </message>
    <message>
      <source>The load table names it.</source>
      <translation>Об’єкт названо в таблиці навантажень.</translation>
    </message>
    <message>
      <source>The long-term share of the load. If it is not given, both 0 and 1 are tried.</source>
      <translation>Тривала частка навантаження. Якщо її не задано, перевіряються і 0, і 1.</translation>
    </message>
    <message>
      <source>The mapping names cases that the table lacks: {cases}.</source>
      <translation>У схемі імпорту названо завантаження, яких немає в таблиці: {cases}.</translation>
    </message>
    <message>
      <source>The mapping uses different axes for columns and for beams; give this member's kind, column or beam.</source>
      <translation>Схема імпорту повертає осі колон; задайте вид цього елемента: колона (column) чи балка (beam).</translation>
    </message>
    <message>
      <source>The member could not be read ({cause}); check its geometry.</source>
      <translation>Не вдалося прочитати елемент ({cause}); перевірте його геометрію.</translation>
    </message>
    <message>
      <source>The member of {label} is no longer in the model; undo its deletion, or delete this.</source>
      <translation>Елемента, якого стосується {label}, уже немає в моделі; скасуйте його видалення або видаліть цей об’єкт.</translation>
    </message>
    <message>
      <source>The member's code has no such clause, so this check does not decide the verdict.</source>
      <translation>У нормах елемента такого пункту немає, тому ця перевірка не визначає висновку.</translation>
    </message>
    <message>
      <source>The member's kind is not given, and it is taken as a column.</source>
      <translation>Тип елемента не задано, і його прийнято за колону.</translation>
    </message>
    <message>
      <source>The member's own bars, scaled</source>
      <translation>Власна, масштабована</translation>
    </message>
    <message>
      <source>The member's solver did not converge; check its sections and supports, and please report it.</source>
      <translation>Розрахунок елемента не зійшовся; перевірте його перерізи й опори та повідомте розробників.</translation>
    </message>
    <message>
      <source>The members that you chose were given plots and calculations first.</source>
      <translation>Вибрані вами елементи отримали графіки й розрахунки першими.</translation>
    </message>
    <message>
      <source>The meshes reach Rs,n at Ncrc,ult</source>
      <translation>Сітки досягають Rs,n за Ncrc,ult</translation>
    </message>
    <message>
      <source>The meshes' stress is above their characteristic strength; add mesh bars.</source>
      <translation>Напруження в сітках перевищує їхню характеристичну міцність; додайте стрижні в сітки.</translation>
    </message>
    <message>
      <source>The model has slabs</source>
      <translation>У моделі є плити</translation>
    </message>
    <message>
      <source>The moment's direction must be a finite number of degrees.</source>
      <translation>Напрямок моменту має бути скінченним числом градусів.</translation>
    </message>
    <message>
      <source>The moment's direction, from +My towards +Mz</source>
      <translation>Напрямок моменту, від +My до +Mz</translation>
    </message>
    <message>
      <source>The moments are constant and no Vz or Vy is given, so there is no shear force.</source>
      <translation>Моменти незмінні за довжиною, а Vz і Vy не задано, тому поперечної сили немає.</translation>
    </message>
    <message>
      <source>The moments are given at stations, and joined by straight lines.</source>
      <translation>Моменти задано в окремих перерізах і з'єднано прямими лініями.</translation>
    </message>
    <message>
      <source>The moments include those of the second order, which add more than 10 %.</source>
      <translation>Моменти враховують ефекти другого порядку, які додають понад 10 %.</translation>
    </message>
    <message>
      <source>The name {name} in the load table is ambiguous; write one of {names}.</source>
      <translation>Назва {name} у таблиці навантажень неоднозначна; напишіть одну з таких: {names}.</translation>
    </message>
    <message>
      <source>The national annex {annex} is applied only in part. These of its rules are not applied: {rules}. It may differ in others too; compare the values used with its text.</source>
      <translation>Національний додаток {annex} застосовано лише частково. Не застосовано такі його правила: {rules}. Він може відрізнятися і в інших; звірте використані значення з його текстом.</translation>
    </message>
    <message>
      <source>The neutral axis is parallel to a side, so the compression zone is a rectangle.</source>
      <translation>Нейтральна вісь паралельна стороні, тому стиснута зона — прямокутник.</translation>
    </message>
    <message>
      <source>The nonlinear analysis found no stable equilibrium under {names}. Strengthen the frame, or choose the second-order analysis.</source>
      <translation>Нелінійний розрахунок не знайшов стійкої рівноваги при {names}. Підсильте каркас або виберіть розрахунок другого порядку.</translation>
    </message>
    <message>
      <source>The nonlinear analysis needs bars along the whole of every member, and these lack them: {names}. Design them first, with Design in FreeCAD or with the command rcdeformation design.</source>
      <translation>Нелінійний розрахунок потребує стержнів по всій довжині кожного елемента, а в цих їх немає: {names}. Спершу підберіть арматуру: у FreeCAD або командою rcdeformation design.</translation>
    </message>
    <message>
      <source>The number of bars, and their diameter in mm</source>
      <translation>Кількість стрижнів і їхній діаметр у мм</translation>
    </message>
    <message>
      <source>The outline or a hole crosses itself or another at ({y:g}, {z:g}); correct its points.</source>
      <translation>Контур чи отвір перетинає себе або інший контур у точці ({y:g}, {z:g}); виправте його точки.</translation>
    </message>
    <message>
      <source>The pad and its distribution area</source>
      <translation>Площадка та її розрахункова площа</translation>
    </message>
    <message>
      <source>The pad of joint {name} is not on the concrete; move it.</source>
      <translation>Площадка стику {name} не лежить на бетоні; пересуньте її.</translation>
    </message>
    <message>
      <source>The pad, the wedge and its three zones</source>
      <translation>Площадка, клин і три його зони</translation>
    </message>
    <message>
      <source>The pads of joints {first} and {second} overlap; move one, or make them one joint.</source>
      <translation>Площадки стиків {first} і {second} накладаються; пересуньте одну або об’єднайте їх в один стик.</translation>
    </message>
    <message>
      <source>The part of the column's force at this end that the pad carries</source>
      <translation>Частина зусилля в колоні на цьому кінці, яка припадає на площадку</translation>
    </message>
    <message>
      <source>The pasted column {name!r} is repeated, or is not one of this table in its units.</source>
      <translation>Вставлений стовпець {name!r} повторюється, або в цій таблиці немає такого стовпця з такими одиницями.</translation>
    </message>
    <message>
      <source>The pasted rows are wider than the table; paste them further left.</source>
      <translation>Вставлені рядки ширші за таблицю; вставте їх лівіше.</translation>
    </message>
    <message>
      <source>The plots show the equivalent pinned column, which has this section's forces all along.</source>
      <translation>На графіках — еквівалентна шарнірно оперта колона із зусиллями цього перерізу по всій довжині.</translation>
    </message>
    <message>
      <source>The report is written to {path}; open it in a browser.</source>
      <translation>Звіт записано в {path}; відкрийте його в браузері.</translation>
    </message>
    <message>
      <source>The required area is for bars of Ø{diameter:g} with fyd = {fyd:.0f} MPa, under a cover of {cover:g} mm.</source>
      <translation>Потрібну площу визначено для стрижнів Ø{diameter:g} з fyd = {fyd:.0f} МПа за захисного шару {cover:g} мм.</translation>
    </message>
    <message>
      <source>The required area is for the member's own pattern, with fyd = {fyd:.0f} MPa.</source>
      <translation>Потрібну площу визначено для власної схеми армування елемента з fyd = {fyd:.0f} МПа.</translation>
    </message>
    <message>
      <source>The required cover is the nominal one, with {allowance:g} mm for deviation.</source>
      <translation>Потрібний захисний шар є номінальним, з допуском на відхилення {allowance:g} мм.</translation>
    </message>
    <message>
      <source>The results are written to {path}.</source>
      <translation>Результати записано в {path}.</translation>
    </message>
    <message>
      <source>The rigid offset at {point} ends on nothing; move it onto a member's axis.</source>
      <translation>Жорстка вставка в точці {point} ні до чого не приєднана; перенесіть її на вісь елемента.</translation>
    </message>
    <message>
      <source>The roll must be a number of degrees.</source>
      <translation>Поворот має бути числом градусів.</translation>
    </message>
    <message>
      <source>The same under the sustained part</source>
      <translation>Те саме від тривалої частини</translation>
    </message>
    <message>
      <source>The saved result is out of date; press OK to save the new result.</source>
      <translation>Збережений результат застарів; «OK» збереже цей.</translation>
    </message>
    <message>
      <source>The search for the load factor did not converge under {names}.</source>
      <translation>Пошук коефіцієнта запасу не зійшовся при {names}.</translation>
    </message>
    <message>
      <source>The second-order analysis did not settle under {names}: the load is near buckling. Stiffen the frame.</source>
      <translation>Розрахунок за деформованою схемою не збігся для {names}: навантаження близьке до критичного. Збільште жорсткість каркаса.</translation>
    </message>
    <message>
      <source>The section at x = {x:.0f} mm has a bar Ø{diameter:g} at ({y:g}, {z:g}) that is not among the member's bars; add it there, or leave the sections' bars out.</source>
      <translation>У перерізі при x = {x:.0f} мм є стрижень Ø{diameter:g} у точці ({y:g}, {z:g}), якого немає серед стрижнів елемента; додайте його туди або не задавайте стрижні в перерізах.</translation>
    </message>
    <message>
      <source>The section breaks</source>
      <translation>Переріз руйнується</translation>
    </message>
    <message>
      <source>The section cracks, and the impulse occurs, only at {factor:.2f} times this load.</source>
      <translation>Імпульс виникає лише за цього навантаження, помноженого на {factor:.2f}.</translation>
    </message>
    <message>
      <source>The section does not carry this load, so no strains can be shown for it.</source>
      <translation>Переріз не витримує цього навантаження, тому стану під ним немає.</translation>
    </message>
    <message>
      <source>The section does not carry {load}, so no strains can be shown for it.</source>
      <translation>Навантаження {load} не сприймається, тому стану під ним немає.</translation>
    </message>
    <message>
      <source>The section has no bars, so it has no diagrams; add its reinforcement.</source>
      <translation>У перерізі немає стрижнів, тому немає й діаграм; додайте арматуру.</translation>
    </message>
    <message>
      <source>The section has {count} corners; give at least as many bars.</source>
      <translation>Кутів у перерізі: {count}; задайте щонайменше стільки ж стрижнів.</translation>
    </message>
    <message>
      <source>The section is only a few millimetres thick; give its size in mm.</source>
      <translation>Товщина перерізу лише кілька міліметрів; задайте його розміри в мм.</translation>
    </message>
    <message>
      <source>The section is over-reinforced: no bar yields, and each is taken at its own stress.</source>
      <translation>Переріз переармований: жоден стрижень не досягає текучості, і кожен узято з власним напруженням.</translation>
    </message>
    <message>
      <source>The section is too shallow for an inner row of bars; remove that row.</source>
      <translation>Висота перерізу замала для другого ряду стрижнів; приберіть цей ряд.</translation>
    </message>
    <message>
      <source>The section is too thin for this cover and diameter; reduce one of them.</source>
      <translation>Переріз затонкий для таких захисного шару й діаметра; зменште одне з них.</translation>
    </message>
    <message>
      <source>The section's sides lie at {angle:.0f}° to y and z. If the moments are about its sides, set the roll.</source>
      <translation>Сторони перерізу лежать під кутом {angle:.0f}° до y і z. Якщо моменти дано відносно його сторін, задайте поворот.</translation>
    </message>
    <message>
      <source>The section's solver did not converge under a service load; check the input, and please report it.</source>
      <translation>Розрахунок перерізу на експлуатаційне навантаження не зійшовся; перевірте вихідні дані та повідомте розробників.</translation>
    </message>
    <message>
      <source>The section's solver did not converge; check the section and materials, and please report it.</source>
      <translation>Розрахунок перерізу не зійшовся; перевірте переріз і матеріали та повідомте розробників.</translation>
    </message>
    <message>
      <source>The section, under T, N and M</source>
      <translation>Переріз, при T, N і M</translation>
    </message>
    <message>
      <source>The selected members have no solid to check; see their reasons.</source>
      <translation>Вибрані елементи не мають тіла для перевірки; див. причини.</translation>
    </message>
    <message>
      <source>The selected objects have no solid to check.</source>
      <translation>Вибрані об’єкти не мають тіла для перевірки.</translation>
    </message>
    <message>
      <source>The shape is not a closed solid, so it has no section. Repair it or draw it again.</source>
      <translation>Форма не є замкненим тілом, тому не має перерізу. Виправте її або побудуйте знову.</translation>
    </message>
    <message>
      <source>The shape of such a part is not read. Change its type, or give its weight as a load.</source>
      <translation>Форма такої деталі не зчитується. Змініть її тип або задайте її вагу як навантаження.</translation>
    </message>
    <message>
      <source>The shear crushes the web's struts; widen the web or use a stronger concrete.</source>
      <translation>Поперечна сила роздроблює стиснуті смуги стінки; розширте стінку або візьміть міцніший бетон.</translation>
    </message>
    <message>
      <source>The side load is one force, at mid-length or at the free end.</source>
      <translation>Поперечне навантаження — одна сила посередині довжини або на вільному кінці.</translation>
    </message>
    <message>
      <source>The side load is uniform.</source>
      <translation>Поперечне навантаження рівномірно розподілене.</translation>
    </message>
    <message>
      <source>The size of the drawing</source>
      <translation>Масштаб зображення</translation>
    </message>
    <message>
      <source>The slab {name} deflects by {size:.0f} mm at {point}, which is more than its thickness. The model lacks a column, a beam or a concrete wall under it.</source>
      <translation>Плита {name} прогинається на {size:.0f} мм у точці {point}, що більше за її товщину. У моделі під нею бракує колони, балки чи бетонної стіни.</translation>
    </message>
    <message>
      <source>The slab {name} has no beam at {columns}. Add beams, or let it be meshed.</source>
      <translation>Плита {name} не має балки біля {columns}. Додайте балки або дозвольте розбити її сіткою.</translation>
    </message>
    <message>
      <source>The slab {name} lacks a support, which changes the forces above it too.</source>
      <translation>Плиті {name} бракує опори, і це змінює також зусилля над нею.</translation>
    </message>
    <message>
      <source>The smallest ρ in the table is already enough; the code's minimum reinforcement may govern.</source>
      <translation>Досить уже найменшого ρ з таблиці; визначальним може бути мінімальне армування за нормами.</translation>
    </message>
    <message>
      <source>The solid is curved, kinked or not a prism along its axis. Model it as straight members, or set the axis.</source>
      <translation>Тіло криволінійне, ламане або не є призмою вздовж своєї осі. Змоделюйте його прямими елементами або задайте вісь.</translation>
    </message>
    <message>
      <source>The solid is too intricate to measure. Simplify it.</source>
      <translation>Тіло надто складне для вимірювання. Спростіть його.</translation>
    </message>
    <message>
      <source>The solid of joint {name} is gone; delete the joint.</source>
      <translation>Тіло стику {name} зникло; видаліть стик.</translation>
    </message>
    <message>
      <source>The solid that rested on joint {name} is no longer in the model; type in the pad, or delete the joint.</source>
      <translation>Того, що спиралося на стик {name}, уже немає в моделі; уведіть площадку вручну або видаліть стик.</translation>
    </message>
    <message>
      <source>The solids weigh {solids:.1f} kN, of which {overlaps:.1f} kN is modelled twice. The frame has {frame:.1f} kN, and carries {loads:.1f} kN of masonry and other solids.</source>
      <translation>Тіла важать {solids:.1f} кН, з яких {overlaps:.1f} кН змодельовано двічі. Каркас важить {frame:.1f} кН і несе {loads:.1f} кН кладки та інших тіл.</translation>
    </message>
    <message>
      <source>The solver did not converge here.</source>
      <translation>Тут розрахунок не зійшовся.</translation>
    </message>
    <message>
      <source>The spans are not given, and the moments show inner supports at x = {places} mm.</source>
      <translation>Прольоти не задано, а моменти вказують на проміжні опори при x = {places} мм.</translation>
    </message>
    <message>
      <source>The spans are not given.</source>
      <translation>Прольоти не задано.</translation>
    </message>
    <message>
      <source>The stations of the listed values, where their steps are not equal</source>
      <translation>Координати перерізів для наведених значень, якщо крок нерівний</translation>
    </message>
    <message>
      <source>The steel across the flange is not given.</source>
      <translation>Поперечну арматуру полиці не задано.</translation>
    </message>
    <message>
      <source>The stick model: offsets are orange, hinges are white, fixed supports are blocks.</source>
      <translation>Стрижнева схема: жорсткі вставки помаранчеві, шарніри білі, защемлення — блоки.</translation>
    </message>
    <message>
      <source>The strains under the load were not found; the utilisation does not depend on them.</source>
      <translation>Стан під навантаженням не знайдено; коефіцієнт використання від нього не залежить.</translation>
    </message>
    <message>
      <source>The stresses lack their second-order moments: see the deflection check.</source>
      <translation>У напруженнях не враховано моментів другого порядку: див. перевірку прогину.</translation>
    </message>
    <message>
      <source>The struts, under T and V</source>
      <translation>Стиснуті смуги, при T і V</translation>
    </message>
    <message>
      <source>The struts, with any steel</source>
      <translation>Стиснуті смуги, за будь-якої арматури</translation>
    </message>
    <message>
      <source>The support at {point} holds no member; move it onto a member's axis.</source>
      <translation>Опора в точці {point} не утримує жодного елемента; перенесіть її на вісь елемента.</translation>
    </message>
    <message>
      <source>The support moments were changed, so that the cracked member fits its supports.</source>
      <translation>Опорні моменти змінено так, щоб деформації елемента з тріщинами відповідали його опорам.</translation>
    </message>
    <message>
      <source>The supports are not given, and both ends are taken as held.</source>
      <translation>Опори не задано, і обидва кінці прийнято закріпленими від зміщення.</translation>
    </message>
    <message>
      <source>The supports are not given, and the member may be a cantilever.</source>
      <translation>Опори не задано, і елемент може бути консоллю.</translation>
    </message>
    <message>
      <source>The supports for {plane}: the start, then the end. A column starts at its foot.</source>
      <translation>Опори для {plane}: початок, потім кінець. Колона починається знизу.</translation>
    </message>
    <message>
      <source>The sustained part governs, with the long-term strengths of {clause}.</source>
      <translation>Визначальна тривала частина з тривалими опорами за {clause}.</translation>
    </message>
    <message>
      <source>The sustained part of a load is greater than the whole load, or opposite to it.</source>
      <translation>Тривала частина навантаження більша за все навантаження або протилежна йому.</translation>
    </message>
    <message>
      <source>The sustained share of a load is not given.</source>
      <translation>Тривалу частку навантаження не задано.</translation>
    </message>
    <message>
      <source>The sustained stress of the concrete, {stress:.1f} MPa, is over {limit:.1f} MPa, so its creep is non-linear. Enlarge the section, or set the creep coefficient to {creep:.2f}.</source>
      <translation>Тривале напруження бетону {stress:.1f} МПа перевищує {limit:.1f} МПа, тому його повзучість нелінійна. Збільште переріз або задайте коефіцієнт повзучості {creep:.2f}.</translation>
    </message>
    <message>
      <source>The table is long; press Preview when the choices are made.</source>
      <translation>Таблиця довга; зробивши вибір, натисніть «Переглянути».</translation>
    </message>
    <message>
      <source>The table of {name} has no value here; check the member itself.</source>
      <translation>У таблиці {name} тут немає значення; перевірте сам елемент.</translation>
    </message>
    <message>
      <source>The table's encoding is in doubt. It is read as {encoding}, which gives “{text}”. If that is wrong, choose the encoding in the import dialog or with --encoding.</source>
      <translation>Кодування таблиці сумнівне. Її прочитано як {encoding}, що дає «{text}». Якщо це неправильно, виберіть кодування у вікні імпорту або через --encoding.</translation>
    </message>
    <message>
      <source>The table's own kind or share is used, and not the chosen one: {cases}.</source>
      <translation>Використано вид або частку з таблиці, а не вибрані: {cases}.</translation>
    </message>
    <message>
      <source>The tables are saved in {path}.</source>
      <translation>Таблиці збережено в {path}.</translation>
    </message>
    <message>
      <source>The tension steel is the bars beyond mid-depth; the effective depth reaches their centroid.</source>
      <translation>Розтягнутою вважається арматура за серединою висоти; робочу висоту взято до її центра ваги.</translation>
    </message>
    <message>
      <source>The top and bottom bars that cross from the web into a flange, for each metre of the member</source>
      <translation>Верхні й нижні стрижні, що переходять зі стінки в полицю, на метр довжини елемента</translation>
    </message>
    <message>
      <source>The torque</source>
      <translation>Крутний момент</translation>
    </message>
    <message>
      <source>The torque and the shear crush the struts; enlarge the section or use a stronger concrete.</source>
      <translation>Крутний момент і поперечна сила руйнують стиснуті смуги; збільште переріз або візьміть міцніший бетон.</translation>
    </message>
    <message>
      <source>The torque is slight: at most {share:.0f} % of the one that cracks the section. It needs neither closed links nor the detailing for torsion.</source>
      <translation>Крутний момент незначний: не більше {share:.0f} % від моменту утворення тріщин. Він не потребує ні замкнених хомутів, ні конструювання при крученні.</translation>
    </message>
    <message>
      <source>The torque needs closed links. These have two legs each way, so they are taken as closed.</source>
      <translation>Крутний момент потребує замкнених хомутів. Задані мають по дві гілки в кожному напрямку, тому їх прийнято замкненими.</translation>
    </message>
    <message>
      <source>The transverse bars do not form links round the main bars, so they are not counted.</source>
      <translation>Поперечні стрижні не утворюють хомутів навколо поздовжніх, тому їх не враховано.</translation>
    </message>
    <message>
      <source>The two are joined rigidly where they are nearest.</source>
      <translation>Обидва тіла жорстко з’єднуються там, де вони найближчі.</translation>
    </message>
    <message>
      <source>The two triangles are nearly equal, so their difference needs more digits than are shown.</source>
      <translation>Два трикутники майже однакові, тому для їхньої різниці потрібно більше знаків, ніж показано.</translation>
    </message>
    <message>
      <source>The unshaded part of a flange does not count. Moments stay about the centroid of the whole section.</source>
      <translation>Незафарбовану частину полиці не враховано. Моменти взято відносно центра ваги всього перерізу.</translation>
    </message>
    <message>
      <source>The utilisation in deflection is {shown} with those supports, and {whole} without them.</source>
      <translation>Коефіцієнт використання за прогином становить {shown} з цими опорами і {whole} без них.</translation>
    </message>
    <message>
      <source>The utilisation is that of the whole section under the shifted forces, with each bar held to the stress that its bond can give. The diagram shows one plane with one lever arm, so it is approximate.</source>
      <translation>Коефіцієнт використання знайдено для всього перерізу під зміщеними зусиллями; напруження кожного стрижня обмежене його зчепленням. Епюра показує одну площину зі сталим плечем, тому вона наближена.</translation>
    </message>
    <message>
      <source>The verdicts are for the designed cages, whatever bars the model has now.</source>
      <translation>Висновки стосуються підібраних каркасів, хоч би яка арматура була зараз у моделі.</translation>
    </message>
    <message>
      <source>The web alone does not carry the torque. It is carried only if each flange that has a bar in every corner has closed links too, of the same size and spacing as the web's.</source>
      <translation>Саме ребро не сприймає крутного моменту. Він сприймається, лише якщо кожна полиця зі стрижнями в усіх кутах теж має замкнені хомути того самого діаметра й кроку, що й ребро.</translation>
    </message>
    <message>
      <source>The web is the least total thickness of the walls, from that steel to the compression chord.</source>
      <translation>За ширину стінки взято найменшу сумарну товщину стінок від цієї арматури до стиснутого пояса.</translation>
    </message>
    <message>
      <source>The wedge</source>
      <translation>Клин</translation>
    </message>
    <message>
      <source>The weight of the model's concrete and masonry is added automatically.</source>
      <translation>Вагу бетону й кам’яних стін моделі враховано автоматично.</translation>
    </message>
    <message>
      <source>The whole of load {load} gives a utilisation of {usage:.2f}, but the limit is for its quasi-permanent part, which is not known. Give the sustained share, or add a quasi-permanent load.</source>
      <translation>Усе навантаження {load} дає коефіцієнт використання {usage:.2f}, але обмеження стосується його квазіпостійної частини, яка невідома. Задайте тривалу частку або додайте квазіпостійне навантаження.</translation>
    </message>
    <message>
      <source>The width of a crack, measured on the structure</source>
      <translation>Ширина розкриття тріщини за даними обстеження</translation>
    </message>
    <message>
      <source>The wind blows only as in the case {name}; add a case for each other direction.</source>
      <translation>Вітер діє лише так, як у завантаженні {name}; додайте завантаження для кожного іншого напрямку.</translation>
    </message>
    <message>
      <source>The wind of the case {case} meets no column above the ground.</source>
      <translation>Вітер завантаження {case} не зустрічає жодної колони над землею.</translation>
    </message>
    <message>
      <source>The {diameters} bars do not count in compression, because the links are missing or too far apart to hold them ({clause}).</source>
      <translation>Стрижні {diameters} не враховано на стиск, бо хомутів немає або їхній крок завеликий, щоб їх утримати ({clause}).</translation>
    </message>
    <message>
      <source>Their equivalent diameter, mm</source>
      <translation>Еквівалентний діаметр стрижнів, мм</translation>
    </message>
    <message>
      <source>Their greatest spacing, mm</source>
      <translation>Найбільший крок стрижнів, мм</translation>
    </message>
    <message>
      <source>Their values are in set {number}, at the end of the report.</source>
      <translation>Їхні характеристики наведено в наборі {number} наприкінці звіту.</translation>
    </message>
    <message>
      <source>Then design it again.</source>
      <translation>Потім повторіть підбір.</translation>
    </message>
    <message>
      <source>There are no bars from {start:.0f} to {end:.0f} mm; extend the bars over this length.</source>
      <translation>Від {start:.0f} до {end:.0f} мм немає арматури: продовжте стрижні на цю ділянку.</translation>
    </message>
    <message>
      <source>There are no results to show.</source>
      <translation>Немає результатів для показу.</translation>
    </message>
    <message>
      <source>There is no bar in the tension half of the section, so the effective depth is half the depth.</source>
      <translation>У розтягнутій половині немає стрижнів, тому робоча висота дорівнює половині висоти.</translation>
    </message>
    <message>
      <source>There is no section with bars to explore; see Notes.</source>
      <translation>Немає армованого перерізу для аналізу; див. «Примітки».</translation>
    </message>
    <message>
      <source>There is no service load, so the ultimate load is used instead, which is on the safe side.</source>
      <translation>Експлуатаційного навантаження немає, тому замість нього в запас узято граничне.</translation>
    </message>
    <message>
      <source>These apply to the slabs, and to members that have no materials yet.</source>
      <translation>Вони діють для плит і для елементів, які ще не мають власних матеріалів.</translation>
    </message>
    <message>
      <source>These are under it, but bear nothing unless they are concrete: {names}.</source>
      <translation>Це стоїть під нею, але нічого не несе, якщо воно не бетонне: {names}.</translation>
    </message>
    <message>
      <source>These cases are named like service loads, but are taken as ultimate; state their kind: {cases}.</source>
      <translation>Ці завантаження названо як експлуатаційні, але прийнято як граничні; вкажіть їхній вид: {cases}.</translation>
    </message>
    <message>
      <source>These cases are taken as service loads because of their names, so strength is not checked under them: {cases}.</source>
      <translation>Ці завантаження за їхніми назвами прийнято як експлуатаційні, тому міцність за них не перевіряється: {cases}.</translation>
    </message>
    <message>
      <source>These forces are left out, so no check includes them: {columns}.</source>
      <translation>Ці зусилля пропущено, тому жодна перевірка їх не враховує: {columns}.</translation>
    </message>
    <message>
      <source>These limits were not saved, and keep their earlier values:</source>
      <translation>Ці граничні значення не збережено, вони лишаються попередніми:</translation>
    </message>
    <message>
      <source>These members have no cage, so the schedule lacks them: {names}.</source>
      <translation>Ці елементи не мають каркаса, тому їх немає у специфікації: {names}.</translation>
    </message>
    <message>
      <source>These members took the default materials ({materials}); set yours with Edit…: {names}.</source>
      <translation>Ці елементи отримали типові матеріали ({materials}); задайте свої кнопкою «Змінити…»: {names}.</translation>
    </message>
    <message>
      <source>These names are the Label of one member and the Name of another, and are read as the Label: {names}.</source>
      <translation>Збігаються Label одного елемента та Name іншого; прочитано як Label: {names}.</translation>
    </message>
    <message>
      <source>These names were matched although they are spelled differently: {names}.</source>
      <translation>Назви зіставлено попри різне написання: {names}.</translation>
    </message>
    <message>
      <source>These share or lap bars with the selection, and are designed too: {names}.</source>
      <translation>Ці елементи мають із вибраними спільні стрижні або стики внапуск, тому арматуру підібрано й для них: {names}.</translation>
    </message>
    <message>
      <source>These solids may not be concrete columns or beams. Tick those that are: they will be checked, and the others dropped. The answer is saved with the document. Click a row to see the solid in the model.</source>
      <translation>Ці тіла, можливо, не є залізобетонними колонами чи балками. Позначте ті, що ними є: їх буде перевірено, а решту виключено. Відповідь зберігається в документі. Клацніть рядок, щоб побачити тіло в моделі.</translation>
    </message>
    <message>
      <source>Thickest bar, mm</source>
      <translation>Найбільший діаметр, мм</translation>
    </message>
    <message>
      <source>Thickness of the flange, hf</source>
      <translation>Товщина полиці, hf</translation>
    </message>
    <message>
      <source>Thickness, mm</source>
      <translation>Товщина, мм</translation>
    </message>
    <message>
      <source>This App::Link points to something that is missing, perhaps in another file.</source>
      <translation>Цей App::Link вказує на відсутній об’єкт, можливо, в іншому файлі.</translation>
    </message>
    <message>
      <source>This beam can topple sideways: h/b = {slimness:.2f} and l0t/b = {slenderness:.0f} do not meet {clause}. Check its lateral-torsional buckling, or set the option held_by_slab if a slab holds it.</source>
      <translation>Ця балка може втратити стійкість плоскої форми згину: h/b = {slimness:.2f} і l0t/b = {slenderness:.0f} не відповідають {clause}. Перевірте цю стійкість або задайте параметр held_by_slab, якщо балку утримує плита.</translation>
    </message>
    <message>
      <source>This could not be shown ({cause}); please report this fault.</source>
      <translation>Не вдалося це показати ({cause}); повідомте розробників про цей збій.</translation>
    </message>
    <message>
      <source>This document has no StructureTools results; run its Calc first.</source>
      <translation>У цьому документі немає результатів StructureTools; спершу виконайте його Calc.</translation>
    </message>
    <message>
      <source>This is a deep member: {length:.0f} mm is less than {ratio:g} times its depth of {depth:.0f} mm, so plane sections do not stay plane. Check it with a strut-and-tie model.</source>
      <translation>Це балка-стінка або короткий елемент: {length:.0f} мм менше за {ratio:g} висоти перерізу {depth:.0f} мм, тому гіпотеза плоских перерізів не діє. Перевірте його за стрижневою моделлю.</translation>
    </message>
    <message>
      <source>This is a research method: it warns, and does not decide the verdict.</source>
      <translation>Це дослідницька методика: вона попереджає, але на висновок не впливає.</translation>
    </message>
    <message>
      <source>This is a wall: its sides are {greater:.0f} and {lesser:.0f} mm, over {ratio:g} to 1. It is checked as a column; check its horizontal bars and the other rules for walls separately.</source>
      <translation>Це стіна: її сторони {greater:.0f} і {lesser:.0f} мм, понад {ratio:g} до 1. Її перевірено як колону; горизонтальну арматуру та інші вимоги до стін перевірте окремо.</translation>
    </message>
    <message>
      <source>This is not a check. Start from the load:</source>
      <translation>Не перевірка. Почати з:</translation>
    </message>
    <message>
      <source>This is not a finished design.</source>
      <translation>Цей підбір не завершено.</translation>
    </message>
    <message>
      <source>This is the load factor of the whole frame, with the imperfections of its columns.</source>
      <translation>Це коефіцієнт запасу всього каркаса з урахуванням недосконалостей його колон.</translation>
    </message>
    <message>
      <source>This part could not be shown ({cause}); the verdict is not affected. Please report this fault.</source>
      <translation>Цю частину не вдалося показати ({cause}); висновок лишається чинним. Повідомте розробників про цей збій.</translation>
    </message>
    <message>
      <source>This pattern scales the member's own bars, and it has none; add bars, or choose another pattern.</source>
      <translation>В елементі немає стрижнів для масштабування; задайте їх або виберіть іншу схему.</translation>
    </message>
    <message>
      <source>This print holds only the chapters that were chosen.</source>
      <translation>Ця роздруківка містить лише вибрані розділи.</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>Позначити всі</translation>
    </message>
    <message>
      <source>Tick at least one box.</source>
      <translation>Поставте хоча б одну позначку.</translation>
    </message>
    <message>
      <source>Tick it for a service load</source>
      <translation>З позначкою — експлуатаційне навантаження</translation>
    </message>
    <message>
      <source>To change a case, give --kind CASE=KIND or --sustained CASE=SHARE.</source>
      <translation>Щоб змінити завантаження, задайте --kind НАЗВА=ВИД або --sustained НАЗВА=ЧАСТКА.</translation>
    </message>
    <message>
      <source>To pass without a caution: {ways}.</source>
      <translation>Щоб пройти перевірки без застереження: {ways}.</translation>
    </message>
    <message>
      <source>To pass: {ways}.</source>
      <translation>Щоб пройти перевірки: {ways}.</translation>
    </message>
    <message>
      <source>To set the use of a solid, click its line and press “Support, hinge or joint…”.</source>
      <translation>Щоб задати призначення тіла, клацніть його рядок і натисніть «Опора, шарнір або вузол…».</translation>
    </message>
    <message>
      <source>To set the use of a solid, give "as" for it under "members" in the frame's settings.</source>
      <translation>Щоб задати призначення тіла, вкажіть для нього "as" у "members" у налаштуваннях каркаса.</translation>
    </message>
    <message>
      <source>Top (+z)</source>
      <translation>Зверху (+z)</translation>
    </message>
    <message>
      <source>Top, inner row</source>
      <translation>Зверху, другий ряд</translation>
    </message>
    <message>
      <source>Torque T</source>
      <translation>Крутний момент T</translation>
    </message>
    <message>
      <source>Torque and utilisation along the member</source>
      <translation>Крутний момент і коефіцієнт використання вздовж елемента</translation>
    </message>
    <message>
      <source>Torque that cracks the section</source>
      <translation>Крутний момент утворення тріщин</translation>
    </message>
    <message>
      <source>Torsion</source>
      <translation>Кручення</translation>
    </message>
    <message>
      <source>Torsion is checked with the first-order moments. Under {load}, its utilisation is up to {usage:.2f} with those of the member's deflection. Add bars, or stiffen the member.</source>
      <translation>Кручення перевірено з моментами першого порядку. За навантаження {load} його коефіцієнт використання сягає {usage:.2f} з моментами від прогину елемента. Додайте стрижні або збільште жорсткість елемента.</translation>
    </message>
    <message>
      <source>Torsion is not verified: the links are not known, and the concrete alone is not enough. Under {load}, T = {T:.1f} kN·m uses it to {usage:.2f}, together with the shear. Give the links: they must be closed, with at least {area:.0f} mm²/m of {steel} in each of two legs.</source>
      <translation>Кручення не перевірено: хомути невідомі, а самого бетону недостатньо. При {load} момент T = {T:.1f} кН·м разом із поперечною силою використовує його на {usage:.2f}. Задайте хомути: вони мають бути замкнені, щонайменше {area:.0f} мм²/м зі сталі {steel} у кожній із двох гілок.</translation>
    </message>
    <message>
      <source>Torsion: no closed link fits in this section; draw it with a web that a link can go round.</source>
      <translation>Кручення: у цьому перерізі не вміщується замкнений хомут; задайте переріз із ребром, яке може охопити хомут.</translation>
    </message>
    <message>
      <source>Total curvature 1/r</source>
      <translation>Повна кривизна 1/r</translation>
    </message>
    <message>
      <source>Total length, m</source>
      <translation>Загальна довжина, м</translation>
    </message>
    <message>
      <source>Transverse steel, in its weaker direction</source>
      <translation>Поперечна арматура, у слабшому напрямку</translation>
    </message>
    <message>
      <source>Try it span by span too</source>
      <translation>Прикладати також до окремих прольотів</translation>
    </message>
    <message>
      <source>Turns y toward z</source>
      <translation>Повертає y у бік z</translation>
    </message>
    <message>
      <source>Type in the empty row to add a load</source>
      <translation>Щоб додати навантаження, заповніть порожній рядок</translation>
    </message>
    <message>
      <source>Ultimate or service</source>
      <translation>Граничне чи експлуатаційне</translation>
    </message>
    <message>
      <source>Unchecked</source>
      <translation>Не перевірено</translation>
    </message>
    <message>
      <source>Under N = {axial} kN and these moments, with the imperfection in one plane at a time, the section's utilisation is {hand}. The verdict is based on the analysis, which gives {ours}.</source>
      <translation>За N = {axial} кН і цих моментів, із недосконалістю по черзі в кожній площині, коефіцієнт використання перерізу дорівнює {hand}. Висновок ґрунтується на нелінійному розрахунку, який дає {ours}.</translation>
    </message>
    <message>
      <source>Under load</source>
      <translation>Задане</translation>
    </message>
    <message>
      <source>Under the load</source>
      <translation>Під навантаженням</translation>
    </message>
    <message>
      <source>Under the sustained part ({clause})</source>
      <translation>За дії тривалої частини ({clause})</translation>
    </message>
    <message>
      <source>Under {load}, the shear between web and flange is {stress:.2f} MPa against {resistance:.2f} MPa.</source>
      <translation>При {load} зсув між стінкою та полицею становить {stress:.2f} МПа за опору {resistance:.2f} МПа.</translation>
    </message>
    <message>
      <source>Under {load}, the whole span with the turning of its supports deflects by about {deflection:.0f} mm, against a limit of {limit:.0f} mm. This is an estimate: deepen the beam, or draw it as one member from support to support.</source>
      <translation>Від {load} увесь проліт з урахуванням повороту опор прогинається приблизно на {deflection:.0f} мм за межі {limit:.0f} мм. Це оцінка: збільште висоту балки або задайте її одним елементом від опори до опори.</translation>
    </message>
    <message>
      <source>Under {name}, cracked lengths are orange and yielded ones red.</source>
      <translation>При {name} ділянки з тріщинами помаранчеві, а ділянки з текучістю арматури червоні.</translation>
    </message>
    <message>
      <source>Under {name}, the loads along Z add up to {loads} and the reactions to {reactions}. In no combination do the two sums differ by more than {gap}.</source>
      <translation>Від {name} сума навантажень уздовж Z дорівнює {loads}, а сума реакцій — {reactions}. У жодному сполученні ці суми не різняться більш ніж на {gap}.</translation>
    </message>
    <message>
      <source>Uniform load q</source>
      <translation>Розподілене навантаження q</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Одиниця</translation>
    </message>
    <message>
      <source>Unit weight, kN/m³</source>
      <translation>Питома вага, кН/м³</translation>
    </message>
    <message>
      <source>United Kingdom</source>
      <translation>Велика Британія</translation>
    </message>
    <message>
      <source>Until the section cracks, its parts share the torque. After that, the web carries all of it.</source>
      <translation>До утворення тріщин крутний момент розподіляється між частинами перерізу. Після цього його повністю сприймає ребро.</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Призначення</translation>
    </message>
    <message>
      <source>Use of a solid</source>
      <translation>Роль тіла</translation>
    </message>
    <message>
      <source>Use this only for a wall that is not in the model. A modelled wall is already counted.</source>
      <translation>Це для стіни, якої немає в моделі. Вагу змодельованої стіни враховано автоматично.</translation>
    </message>
    <message>
      <source>Usual colours</source>
      <translation>Типові кольори</translation>
    </message>
    <message>
      <source>Util.</source>
      <translation>Викор.</translation>
    </message>
    <message>
      <source>Utilisation</source>
      <translation>Використання</translation>
    </message>
    <message>
      <source>Utilisation 1</source>
      <translation>Використання 1</translation>
    </message>
    <message>
      <source>Utilisation is the demand divided by the capacity; above 1 the check fails.</source>
      <translation>Коефіцієнт використання — відношення впливу до несучої здатності чи граничного значення; понад 1 — порушення.</translation>
    </message>
    <message>
      <source>Utilisation under each load</source>
      <translation>Коефіцієнт використання для кожного навантаження</translation>
    </message>
    <message>
      <source>Utilisation, with N, My and Mz rising together</source>
      <translation>Коефіцієнт використання за пропорційного зростання N, My і Mz</translation>
    </message>
    <message>
      <source>Utilisation, with the whole load rising</source>
      <translation>Коефіцієнт використання за зростання всього навантаження</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значення</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Висновок</translation>
    </message>
    <message>
      <source>Vy, shear with Mz</source>
      <translation>Vy, поперечна сила до Mz</translation>
    </message>
    <message>
      <source>Vz, shear with My</source>
      <translation>Vz, поперечна сила до My</translation>
    </message>
    <message>
      <source>Wall thickness tef</source>
      <translation>Товщина стінки tef</translation>
    </message>
    <message>
      <source>Walls</source>
      <translation>Стіни</translation>
    </message>
    <message>
      <source>Walls without a material</source>
      <translation>Стіни без матеріалу</translation>
    </message>
    <message>
      <source>Warning: the bars yield in the impulse at cracking; add bars in the tension zone.</source>
      <translation>Увага: від імпульсу під час утворення тріщини арматура тече; додайте арматуру в розтягнуту зону.</translation>
    </message>
    <message>
      <source>Warning: the section would break as it cracks; add bars in the tension zone.</source>
      <translation>Увага: переріз зруйнується в мить утворення тріщини; додайте арматуру в розтягнуту зону.</translation>
    </message>
    <message>
      <source>Web width {symbol}</source>
      <translation>Ширина стінки {symbol}</translation>
    </message>
    <message>
      <source>Weight, kN</source>
      <translation>Вага, кН</translation>
    </message>
    <message>
      <source>What each slab exerts on each column, in global axes</source>
      <translation>Сили й моменти, які кожна плита передає кожній колоні, у глобальних осях</translation>
    </message>
    <message>
      <source>Where the section changes gradually, it is taken in steps, each with its smallest section.</source>
      <translation>Плавну зміну перерізу замінено ступінчастою, з найменшим перерізом на кожній ділянці.</translation>
    </message>
    <message>
      <source>Widen {column} across {beam}, where it is now {width:.0f} mm wide.</source>
      <translation>Розширте {column} впоперек {beam}: зараз ця ширина {width:.0f} мм.</translation>
    </message>
    <message>
      <source>Width of the faces, mm</source>
      <translation>Ширина фасадів, мм</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Вітер</translation>
    </message>
    <message>
      <source>Wind toward {side}</source>
      <translation>Вітер у напрямку {side}</translation>
    </message>
    <message>
      <source>Wind, from four sides</source>
      <translation>Вітер з чотирьох боків</translation>
    </message>
    <message>
      <source>With its second-order moments, the member does not carry this service load.</source>
      <translation>З моментами другого порядку елемент не витримує цього експлуатаційного навантаження.</translation>
    </message>
    <message>
      <source>With the numbers</source>
      <translation>Підстановка</translation>
    </message>
    <message>
      <source>With the same diagrams, the two moments agree within 0.01 %.</source>
      <translation>За однакових діаграм обидва моменти збігаються з точністю до 0.01 %.</translation>
    </message>
    <message>
      <source>With this method's diagrams, the load does not crack the member, so there is no impulse.</source>
      <translation>За діаграмами цієї методики навантаження не спричиняє тріщин: імпульсу немає.</translation>
    </message>
    <message>
      <source>Without concrete in tension</source>
      <translation>Без розтягнутого бетону</translation>
    </message>
    <message>
      <source>Without meshes, Rb,loc Ab,loc</source>
      <translation>Без сіток, Rb,loc Ab,loc</translation>
    </message>
    <message>
      <source>Working conditions</source>
      <translation>Умови роботи</translation>
    </message>
    <message>
      <source>Worst load</source>
      <translation>Найгірше</translation>
    </message>
    <message>
      <source>Worst projection C</source>
      <translation>Найнебезпечніша проєкція C</translation>
    </message>
    <message>
      <source>Write the report</source>
      <translation>Записати звіт</translation>
    </message>
    <message>
      <source>Writing the report…</source>
      <translation>Запис звіту…</translation>
    </message>
    <message>
      <source>Writing the results…</source>
      <translation>Запис результатів…</translation>
    </message>
    <message>
      <source>X, mm</source>
      <translation>X, мм</translation>
    </message>
    <message>
      <source>Zone: {name}</source>
      <translation>Зона: {name}</translation>
    </message>
    <message>
      <source>a bar in each corner, and the greatest spacing of main bars</source>
      <translation>стрижень у кожному куті та найбільший крок поздовжніх стрижнів</translation>
    </message>
    <message>
      <source>a bar reaches its strain limit</source>
      <translation>стрижень досягає граничної деформації</translation>
    </message>
    <message>
      <source>a case has more than {most} stations</source>
      <translation>кількість перерізів у завантаженні перевищує {most}</translation>
    </message>
    <message>
      <source>a case is either ultimate or service, not {words}</source>
      <translation>завантаження буває граничним (ultimate) або експлуатаційним (service), а не {words}</translation>
    </message>
    <message>
      <source>a case of the type {type} takes no {key!r}</source>
      <translation>завантаження типу {type} не має ключа {key!r}</translation>
    </message>
    <message>
      <source>a deleted solid</source>
      <translation>видалене тіло</translation>
    </message>
    <message>
      <source>a load's moment at that end would lift part of the pad; only the force on it is checked.</source>
      <translation>момент одного з навантажень на цьому кінці відірвав би частину площадки; перевірено лише силу на ній.</translation>
    </message>
    <message>
      <source>a new case: {type}</source>
      <translation>нове завантаження: {type}</translation>
    </message>
    <message>
      <source>a pyramid</source>
      <translation>піраміда</translation>
    </message>
    <message>
      <source>a pyramid, with two tearing planes</source>
      <translation>піраміда, з двома площинами відриву</translation>
    </message>
    <message>
      <source>a research method, not a code check</source>
      <translation>дослідницька методика, а не перевірка за нормами</translation>
    </message>
    <message>
      <source>a section passes the peak of its resistance</source>
      <translation>переріз проходить максимум несучої здатності</translation>
    </message>
    <message>
      <source>a share lies between 0 and 1, or is written with %</source>
      <translation>частка лежить між 0 і 1 або записується зі знаком %</translation>
    </message>
    <message>
      <source>a side load needs the member's length</source>
      <translation>для поперечного навантаження потрібна довжина елемента</translation>
    </message>
    <message>
      <source>a station may be given twice, for a jump, but no more</source>
      <translation>переріз можна задати двічі, для стрибка, але не більше</translation>
    </message>
    <message>
      <source>a strip</source>
      <translation>смуга</translation>
    </message>
    <message>
      <source>a strip if the pad runs from face to face</source>
      <translation>смуга, якщо площадка йде від грані до грані</translation>
    </message>
    <message>
      <source>a strip, with one tearing plane</source>
      <translation>смуга, з однією площиною відриву</translation>
    </message>
    <message>
      <source>a sway column can have end moments only; give their ratio</source>
      <translation>колону зі зміщенням опор навантажують кінцевими моментами; задайте їх відношення</translation>
    </message>
    <message>
      <source>all beams</source>
      <translation>усі балки</translation>
    </message>
    <message>
      <source>all floors</source>
      <translation>усі перекриття</translation>
    </message>
    <message>
      <source>all roofs</source>
      <translation>усі покриття</translation>
    </message>
    <message>
      <source>all slabs</source>
      <translation>усі плити</translation>
    </message>
    <message>
      <source>all standard ones</source>
      <translation>усі стандартні</translation>
    </message>
    <message>
      <source>along y</source>
      <translation>уздовж y</translation>
    </message>
    <message>
      <source>along z</source>
      <translation>уздовж z</translation>
    </message>
    <message>
      <source>anchorage and laps (8.4, 8.7)</source>
      <translation>анкерування і напуски (8.4, 8.7)</translation>
    </message>
    <message>
      <source>anchored</source>
      <translation>заанкерено</translation>
    </message>
    <message>
      <source>any</source>
      <translation>будь-який</translation>
    </message>
    <message>
      <source>as a table</source>
      <translation>таблицею</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>як задано</translation>
    </message>
    <message>
      <source>as in the check on a fully loaded prism</source>
      <translation>як у перевірці на повністю навантаженій призмі</translation>
    </message>
    <message>
      <source>as in the table</source>
      <translation>як у таблиці</translation>
    </message>
    <message>
      <source>as on beams</source>
      <translation>як на балках</translation>
    </message>
    <message>
      <source>as the main bars</source>
      <translation>як у поздовжньої</translation>
    </message>
    <message>
      <source>as ticked below</source>
      <translation>як позначено нижче</translation>
    </message>
    <message>
      <source>assembly halls</source>
      <translation>зали зібрань</translation>
    </message>
    <message>
      <source>assumed</source>
      <translation>типово</translation>
    </message>
    <message>
      <source>assumed: {how}</source>
      <translation>прийнято: {how}</translation>
    </message>
    <message>
      <source>at the edge</source>
      <translation>біля краю</translation>
    </message>
    <message>
      <source>at °</source>
      <translation>кут, °</translation>
    </message>
    <message>
      <source>b, mm</source>
      <translation>b, мм</translation>
    </message>
    <message>
      <source>bars proposed</source>
      <translation>арматуру підібрано</translation>
    </message>
    <message>
      <source>bars proposed, but not finished</source>
      <translation>арматуру підібрано, але не остаточно</translation>
    </message>
    <message>
      <source>beam</source>
      <translation>балка</translation>
    </message>
    <message>
      <source>bend</source>
      <translation>відгин</translation>
    </message>
    <message>
      <source>bent</source>
      <translation>гнутий</translation>
    </message>
    <message>
      <source>bi, mm</source>
      <translation>bi, мм</translation>
    </message>
    <message>
      <source>bilinear</source>
      <translation>дволінійна</translation>
    </message>
    <message>
      <source>both ends</source>
      <translation>обидва кінці</translation>
    </message>
    <message>
      <source>bottom {first}, top {second}</source>
      <translation>знизу {first}, зверху {second}</translation>
    </message>
    <message>
      <source>by class</source>
      <translation>за класом</translation>
    </message>
    <message>
      <source>by default</source>
      <translation>типово</translation>
    </message>
    <message>
      <source>by each bar's height</source>
      <translation>за висотою стрижня</translation>
    </message>
    <message>
      <source>by face</source>
      <translation>по гранях</translation>
    </message>
    <message>
      <source>by its kind</source>
      <translation>за видом</translation>
    </message>
    <message>
      <source>by its shape</source>
      <translation>за формою</translation>
    </message>
    <message>
      <source>by the code</source>
      <translation>за нормами</translation>
    </message>
    <message>
      <source>by the envelope</source>
      <translation>за обвідною</translation>
    </message>
    <message>
      <source>by the legs</source>
      <translation>за гілками</translation>
    </message>
    <message>
      <source>cannot be modelled</source>
      <translation>неможливо змоделювати</translation>
    </message>
    <message>
      <source>case {case}: the columns stand in one row along the wind; give its width</source>
      <translation>завантаження {case}: колони стоять в один ряд уздовж вітру; задайте для нього width</translation>
    </message>
    <message>
      <source>characteristic</source>
      <translation>характеристичне</translation>
    </message>
    <message>
      <source>characteristic values</source>
      <translation>характеристичні</translation>
    </message>
    <message>
      <source>checking…</source>
      <translation>триває перевірка…</translation>
    </message>
    <message>
      <source>chosen</source>
      <translation>вибрано</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>замкнені</translation>
    </message>
    <message>
      <source>closed link</source>
      <translation>замкнений хомут</translation>
    </message>
    <message>
      <source>column</source>
      <translation>колона</translation>
    </message>
    <message>
      <source>compression</source>
      <translation>стиск</translation>
    </message>
    <message>
      <source>concrete</source>
      <translation>бетон</translation>
    </message>
    <message>
      <source>concrete wall</source>
      <translation>бетонна стіна</translation>
    </message>
    <message>
      <source>contact with a deleted solid</source>
      <translation>контакт із тілом, якого вже немає</translation>
    </message>
    <message>
      <source>contact with {name}</source>
      <translation>контакт із {name}</translation>
    </message>
    <message>
      <source>cover for durability (4.4.1)</source>
      <translation>захисний шар за умовами довговічності (4.4.1)</translation>
    </message>
    <message>
      <source>cracked</source>
      <translation>з тріщинами</translation>
    </message>
    <message>
      <source>cranked</source>
      <translation>зі зміщенням</translation>
    </message>
    <message>
      <source>cross-tie</source>
      <translation>шпилька</translation>
    </message>
    <message>
      <source>crushing of the struts</source>
      <translation>роздроблення стиснутих смуг</translation>
    </message>
    <message>
      <source>current, or the code's minimum</source>
      <translation>наявний або за нормами</translation>
    </message>
    <message>
      <source>d, mm</source>
      <translation>d, мм</translation>
    </message>
    <message>
      <source>dangerous section</source>
      <translation>небезпечний переріз</translation>
    </message>
    <message>
      <source>design values</source>
      <translation>розрахункові</translation>
    </message>
    <message>
      <source>di = bi·sin θ + hi·cos θ, mm</source>
      <translation>di = bi·sin θ + hi·cos θ, мм</translation>
    </message>
    <message>
      <source>did not converge</source>
      <translation>розрахунок не зійшовся</translation>
    </message>
    <message>
      <source>dining rooms</source>
      <translation>обідні зали</translation>
    </message>
    <message>
      <source>down</source>
      <translation>униз</translation>
    </message>
    <message>
      <source>dwellings</source>
      <translation>житло</translation>
    </message>
    <message>
      <source>e0/d is above 3, so the member counts as a beam.</source>
      <translation>e0/d більше за 3, тому елемент вважається балкою.</translation>
    </message>
    <message>
      <source>each pair must rise, and lie between 0 and the length of {length:g} mm</source>
      <translation>кожна пара має зростати й лежати між 0 та довжиною {length:g} мм</translation>
    </message>
    <message>
      <source>enlarge the section from {now} to {needed} mm</source>
      <translation>збільште переріз з {now} до {needed} мм</translation>
    </message>
    <message>
      <source>envelope, service</source>
      <translation>обвідна, експлуатаційні</translation>
    </message>
    <message>
      <source>envelope, ultimate</source>
      <translation>обвідна, граничні</translation>
    </message>
    <message>
      <source>eps_c = {peak:g} is above eps_cu = {limit:g}</source>
      <translation>eps_c = {peak:g} перевищує eps_cu = {limit:g}</translation>
    </message>
    <message>
      <source>expected [{names}], found {value}</source>
      <translation>очікується [{names}], а задано {value}</translation>
    </message>
    <message>
      <source>expected a finite number, found {value}</source>
      <translation>очікується скінченне число, а задано {value}</translation>
    </message>
    <message>
      <source>expected a list, found {value}</source>
      <translation>очікується список, а задано {value}</translation>
    </message>
    <message>
      <source>expected a name, found {value}</source>
      <translation>очікується назва, а задано {value}</translation>
    </message>
    <message>
      <source>expected a number, found {value}</source>
      <translation>очікується число, а задано {value}</translation>
    </message>
    <message>
      <source>expected a text, found {value}</source>
      <translation>очікується текст, а задано {value}</translation>
    </message>
    <message>
      <source>expected a whole number, found {value}</source>
      <translation>очікується ціле число, а задано {value}</translation>
    </message>
    <message>
      <source>expected an object, found {value}</source>
      <translation>очікується об’єкт, а задано {value}</translation>
    </message>
    <message>
      <source>expected true or false, found {value}</source>
      <translation>очікується true або false, а задано {value}</translation>
    </message>
    <message>
      <source>expected two points, found {value}</source>
      <translation>очікувалися дві точки, знайдено {value}</translation>
    </message>
    <message>
      <source>f_M and f_W, MPa: M/W ≤ f_M; cracks form above M/W = f_W</source>
      <translation>f_M і f_W, МПа: M/W ≤ f_M; тріщини утворюються за M/W понад f_W</translation>
    </message>
    <message>
      <source>f_N, MPa: N/(b·d) ≤ f_N. Columns: e0/d</source>
      <translation>f_N, МПа: N/(b·d) ≤ f_N. Стовпці: e0/d</translation>
    </message>
    <message>
      <source>f_W and Σε are for bending alone; leave out N or the service moment.</source>
      <translation>f_W і Σε дано лише для згину без поздовжньої сили; приберіть N або експлуатаційний момент.</translation>
    </message>
    <message>
      <source>factory-made finishes</source>
      <translation>шари заводського виготовлення</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>порушення</translation>
    </message>
    <message>
      <source>fails here at {factor:.2f}</source>
      <translation>руйнується тут при {factor:.2f}</translation>
    </message>
    <message>
      <source>fatigue</source>
      <translation>витривалість</translation>
    </message>
    <message>
      <source>fcd, MPa; εc3; εcu3</source>
      <translation>fcd, МПа; εc3; εcu3</translation>
    </message>
    <message>
      <source>finishes made on site</source>
      <translation>шари, виконані на майданчику</translation>
    </message>
    <message>
      <source>fire</source>
      <translation>вогнестійкість</translation>
    </message>
    <message>
      <source>first order</source>
      <translation>першого порядку</translation>
    </message>
    <message>
      <source>first-order, with the imperfection</source>
      <translation>1-го порядку, з недосконалістю</translation>
    </message>
    <message>
      <source>fixed</source>
      <translation>защемлення</translation>
    </message>
    <message>
      <source>fixed ends, with sway</source>
      <translation>защемлені кінці, зі зміщенням</translation>
    </message>
    <message>
      <source>fixed – fixed</source>
      <translation>защемл. – защемл.</translation>
    </message>
    <message>
      <source>fixed – free</source>
      <translation>защемл. – вільний</translation>
    </message>
    <message>
      <source>fixed – pinned</source>
      <translation>защемл. – шарнір</translation>
    </message>
    <message>
      <source>fixed, but also tried as pinned</source>
      <translation>защемлення, але перевіряється й шарнір</translation>
    </message>
    <message>
      <source>footing</source>
      <translation>фундамент</translation>
    </message>
    <message>
      <source>for cracking and curvature</source>
      <translation>для тріщин і кривизни</translation>
    </message>
    <message>
      <source>for curvature only, by EN 1992-1-1 (7.9) with {symbol} = {strength:.2f} MPa</source>
      <translation>лише для кривизни, за EN 1992-1-1 (7.9) з {symbol} = {strength:.2f} МПа</translation>
    </message>
    <message>
      <source>for {plane}</source>
      <translation>для {plane}</translation>
    </message>
    <message>
      <source>format {found} is newer than this release reads; update RCDeformation</source>
      <translation>формат {found} новіший, ніж читає ця версія; оновіть RCDeformation</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>каркас</translation>
    </message>
    <message>
      <source>frame, mesh: the plates are too large for it; give at least {size:.0f} mm</source>
      <translation>frame, mesh: плити та стіни завеликі для такої сітки; задайте щонайменше {size:.0f} мм</translation>
    </message>
    <message>
      <source>frame: it needs more than the limit of {most} combinations; merge cases, or give the combinations</source>
      <translation>frame: кількість сполучень перевищує межу {most}; об’єднайте завантаження або задайте сполучення</translation>
    </message>
    <message>
      <source>frame: the model has no column or beam that can stand in a frame</source>
      <translation>frame: у моделі немає колони чи балки, яка може стояти в каркасі</translation>
    </message>
    <message>
      <source>frame: {elements} lengths between joints times {combinations} combinations are more than the limit of {most}; give fewer combinations at a time</source>
      <translation>frame: добуток кількості ділянок між вузлами ({elements}) і сполучень ({combinations}) перевищує межу {most}; задавайте менше сполучень за раз</translation>
    </message>
    <message>
      <source>free</source>
      <translation>вільний</translation>
    </message>
    <message>
      <source>free – fixed</source>
      <translation>вільний – защемл.</translation>
    </message>
    <message>
      <source>frequent</source>
      <translation>часте</translation>
    </message>
    <message>
      <source>from the model</source>
      <translation>з моделі</translation>
    </message>
    <message>
      <source>from the moment</source>
      <translation>за моментом</translation>
    </message>
    <message>
      <source>from the table</source>
      <translation>з таблиці</translation>
    </message>
    <message>
      <source>from εb1,red of SP 63.13330 Table 6.10, humidity {humidity:g} %</source>
      <translation>за εb1,red із СП 63.13330, табл. 6.10, вологість {humidity:g} %</translation>
    </message>
    <message>
      <source>fyd, MPa; Es, MPa; εud</source>
      <translation>fyd, МПа; Es, МПа; εud</translation>
    </message>
    <message>
      <source>give a class, or a measured strength as fck or fcd</source>
      <translation>задайте клас або виміряну міцність як fck чи fcd</translation>
    </message>
    <message>
      <source>give a class, or a measured strength as fyk or fyd</source>
      <translation>задайте клас або виміряну міцність як fyk чи fyd</translation>
    </message>
    <message>
      <source>give a side load or a ratio of end moments, not both</source>
      <translation>задайте або поперечне навантаження, або відношення кінцевих моментів</translation>
    </message>
    <message>
      <source>give a sustained share or sustained forces, not both</source>
      <translation>задайте або тривалу частку, або тривалі зусилля</translation>
    </message>
    <message>
      <source>give an outline, or a size with its centre, but not both</source>
      <translation>задайте або контур, або розмір із центром</translation>
    </message>
    <message>
      <source>give at least one load case</source>
      <translation>задайте хоча б одне завантаження</translation>
    </message>
    <message>
      <source>give at least one span between two supports; a cantilever needs only its supports</source>
      <translation>задайте хоча б один проліт між двома опорами; для консолі досить задати опори</translation>
    </message>
    <message>
      <source>give either 'at' or 'path', with at least one point</source>
      <translation>задайте або 'at', або 'path', принаймні з однією точкою</translation>
    </message>
    <message>
      <source>give either the basic pressure in kPa, or the basic speed in m/s</source>
      <translation>задайте або базовий тиск у кПа, або базову швидкість у м/с</translation>
    </message>
    <message>
      <source>give one or more values, in rising order</source>
      <translation>задайте одне чи кілька значень за зростанням</translation>
    </message>
    <message>
      <source>give only forces at points of members and slabs</source>
      <translation>задайте лише сили в точках елементів і плит</translation>
    </message>
    <message>
      <source>give the dynamic factor: it may exceed 1 for this frame, which is {height:.1f} m high</source>
      <translation>задайте коефіцієнт динамічності: він може перевищувати 1 для цього каркаса заввишки {height:.1f} м</translation>
    </message>
    <message>
      <source>give the load's start and then its end, in mm along the member</source>
      <translation>задайте початок, а потім кінець навантаження, у мм уздовж елемента</translation>
    </message>
    <message>
      <source>give the member's length too</source>
      <translation>задайте також довжину елемента</translation>
    </message>
    <message>
      <source>give the names of two different solids</source>
      <translation>вкажіть назви двох різних тіл</translation>
    </message>
    <message>
      <source>give the stations in rising order</source>
      <translation>задайте координати перерізів за зростанням</translation>
    </message>
    <message>
      <source>given</source>
      <translation>задано</translation>
    </message>
    <message>
      <source>good</source>
      <translation>добрі</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>за назвою</translation>
    </message>
    <message>
      <source>hi, mm</source>
      <translation>hi, мм</translation>
    </message>
    <message>
      <source>hook</source>
      <translation>гак</translation>
    </message>
    <message>
      <source>hoop</source>
      <translation>кільцевий хомут</translation>
    </message>
    <message>
      <source>if a cantilever</source>
      <translation>якщо консоль</translation>
    </message>
    <message>
      <source>if a uniform load curves the diagram between the stations</source>
      <translation>якщо рівномірне навантаження викривляє епюру між цими перерізами</translation>
    </message>
    <message>
      <source>if imposed loads are storage and permanent ones are finishes</source>
      <translation>якщо корисні навантаження складські, а постійні — від оздоблення</translation>
    </message>
    <message>
      <source>if it is a beam</source>
      <translation>якщо це балка</translation>
    </message>
    <message>
      <source>if it is cast upright in lifts over 1.5 m</source>
      <translation>якщо її бетонують вертикально шарами понад 1.5 м</translation>
    </message>
    <message>
      <source>if no links hold the bars in compression</source>
      <translation>якщо хомути не утримують стиснуті стрижні</translation>
    </message>
    <message>
      <source>if one end is free to move sideways</source>
      <translation>якщо один кінець може вільно зміщуватися вбік</translation>
    </message>
    <message>
      <source>if the bars end as they are drawn</source>
      <translation>якщо стрижні закінчуються так, як накреслено</translation>
    </message>
    <message>
      <source>if the feet are pinned</source>
      <translation>якщо низ колон закріплено шарнірно</translation>
    </message>
    <message>
      <source>if the frame is only as stiff as this column's bars suggest</source>
      <translation>якщо жорсткість каркаса відповідає лише арматурі цієї колони</translation>
    </message>
    <message>
      <source>if the span is as short as three depths</source>
      <translation>якщо проліт дорівнює лише трьом висотам перерізу</translation>
    </message>
    <message>
      <source>if the sustained part acts alone</source>
      <translation>якщо діє лише тривала частина</translation>
    </message>
    <message>
      <source>if the whole load is sustained</source>
      <translation>якщо все навантаження тривале</translation>
    </message>
    <message>
      <source>imperfections (5.2)</source>
      <translation>недосконалості (5.2)</translation>
    </message>
    <message>
      <source>imposed</source>
      <translation>корисне</translation>
    </message>
    <message>
      <source>in compression</source>
      <translation>стиснута</translation>
    </message>
    <message>
      <source>in tension</source>
      <translation>розтягнута</translation>
    </message>
    <message>
      <source>in tension and in compression</source>
      <translation>розтягнуті та стиснуті</translation>
    </message>
    <message>
      <source>increase the depth (along z) from {now} to {needed} mm</source>
      <translation>збільште висоту (уздовж z) з {now} до {needed} мм</translation>
    </message>
    <message>
      <source>increase the diameter from {now} to {needed} mm</source>
      <translation>збільште діаметр з {now} до {needed} мм</translation>
    </message>
    <message>
      <source>increase the width (along y) from {now} to {needed} mm</source>
      <translation>збільште ширину (уздовж y) з {now} до {needed} мм</translation>
    </message>
    <message>
      <source>it ended with status {status}</source>
      <translation>завершився з кодом {status}</translation>
    </message>
    <message>
      <source>it has more than the limit of {most} vertices</source>
      <translation>кількість вершин перевищує межу {most}</translation>
    </message>
    <message>
      <source>it is nested more than the limit of {most} levels deep</source>
      <translation>глибина вкладення перевищує межу {most}</translation>
    </message>
    <message>
      <source>it must start at {x:g} mm and end beyond that</source>
      <translation>ділянка має починатися на {x:g} мм і закінчуватися далі</translation>
    </message>
    <message>
      <source>it needs three or more points, and must not cross itself</source>
      <translation>потрібно щонайменше три точки, без самоперетинів</translation>
    </message>
    <message>
      <source>it runs from {start:g} to {end:g} mm, which is not along the member; correct its ends</source>
      <translation>він іде від {start:g} до {end:g} мм, тобто не вздовж елемента; виправте його кінці</translation>
    </message>
    <message>
      <source>its encoding is broken or not known; save it as UTF-8, or state it with --encoding</source>
      <translation>її кодування пошкоджене або невідоме; збережіть її в UTF-8 або вкажіть кодування через --encoding</translation>
    </message>
    <message>
      <source>its ends are {between:.0f} mm apart; leave the length out</source>
      <translation>відстань між його кінцями {between:.0f} мм; не задавайте довжину</translation>
    </message>
    <message>
      <source>its format is newer than this release reads; update RCDeformation</source>
      <translation>формат новіший, ніж читає ця версія; оновіть RCDeformation</translation>
    </message>
    <message>
      <source>its names mean different members in the encodings {encodings}; choose one in the import dialog or with --encoding</source>
      <translation>у кодуваннях {encodings} її назви означають різні елементи; виберіть одне у вікні імпорту або через --encoding</translation>
    </message>
    <message>
      <source>its points do not lie in one plane</source>
      <translation>її точки не лежать в одній площині</translation>
    </message>
    <message>
      <source>its sustained part</source>
      <translation>його тривала частина</translation>
    </message>
    <message>
      <source>kN</source>
      <translation>кН</translation>
    </message>
    <message>
      <source>kN/m</source>
      <translation>кН/м</translation>
    </message>
    <message>
      <source>kN·m</source>
      <translation>кН·м</translation>
    </message>
    <message>
      <source>kN·m/m</source>
      <translation>кН·м/м</translation>
    </message>
    <message>
      <source>kN·m²</source>
      <translation>кН·м²</translation>
    </message>
    <message>
      <source>kPa</source>
      <translation>кПа</translation>
    </message>
    <message>
      <source>kg/m³</source>
      <translation>кг/м³</translation>
    </message>
    <message>
      <source>l0, mm</source>
      <translation>l0, мм</translation>
    </message>
    <message>
      <source>lacks input</source>
      <translation>бракує даних</translation>
    </message>
    <message>
      <source>lateral-torsional buckling</source>
      <translation>стійкість плоскої форми згину</translation>
    </message>
    <message>
      <source>leaning toward {angle:g}°</source>
      <translation>нахил у напрямку {angle:g}°</translation>
    </message>
    <message>
      <source>leave empty to find it</source>
      <translation>порожньо: підібрати</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>не враховано</translation>
    </message>
    <message>
      <source>left {first}, right {second}</source>
      <translation>ліворуч {first}, праворуч {second}</translation>
    </message>
    <message>
      <source>left-handed about x</source>
      <translation>за лівим гвинтом навколо x</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>межа</translation>
    </message>
    <message>
      <source>limits of crack width (7.3.1)</source>
      <translation>гранична ширина тріщин (7.3.1)</translation>
    </message>
    <message>
      <source>limits of stress (7.2)</source>
      <translation>граничні напруження (7.2)</translation>
    </message>
    <message>
      <source>links at laps, the radii of bends, and the anchorage of links and bundles</source>
      <translation>хомути в межах напусків, радіуси загинів, анкерування хомутів і пучків</translation>
    </message>
    <message>
      <source>links not known</source>
      <translation>хомути невідомі</translation>
    </message>
    <message>
      <source>links Ø{diameter:g} at {spacing:.0f}</source>
      <translation>хомути Ø{diameter:g}, крок {spacing:.0f}</translation>
    </message>
    <message>
      <source>load {name}</source>
      <translation>навантаження {name}</translation>
    </message>
    <message>
      <source>long-term limit</source>
      <translation>межа, тривале</translation>
    </message>
    <message>
      <source>masonry</source>
      <translation>кладка</translation>
    </message>
    <message>
      <source>masonry: weight only</source>
      <translation>кладка: лише вага</translation>
    </message>
    <message>
      <source>measured</source>
      <translation>виміряно</translation>
    </message>
    <message>
      <source>member {name}</source>
      <translation>елемент {name}</translation>
    </message>
    <message>
      <source>meshed</source>
      <translation>сітка елементів</translation>
    </message>
    <message>
      <source>meshed, unless the analysis is nonlinear</source>
      <translation>з сіткою, якщо розрахунок не нелінійний</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>мм</translation>
    </message>
    <message>
      <source>mm: kN</source>
      <translation>мм: кН</translation>
    </message>
    <message>
      <source>mm²</source>
      <translation>мм²</translation>
    </message>
    <message>
      <source>mm²/m</source>
      <translation>мм²/м</translation>
    </message>
    <message>
      <source>name; name*</source>
      <translation>назва; назва*</translation>
    </message>
    <message>
      <source>needed</source>
      <translation>потрібне</translation>
    </message>
    <message>
      <source>needed without the shift</source>
      <translation>потрібне без зміщення</translation>
    </message>
    <message>
      <source>next column</source>
      <translation>сусідня колона</translation>
    </message>
    <message>
      <source>next span</source>
      <translation>сусідній проліт</translation>
    </message>
    <message>
      <source>no</source>
      <translation>ні</translation>
    </message>
    <message>
      <source>no answer in {count} minutes</source>
      <translation>немає відповіді протягом {count} хв</translation>
    </message>
    <message>
      <source>no bars</source>
      <translation>без арматури</translation>
    </message>
    <message>
      <source>no column for {roles} among {titles}; add it, or name the columns in a mapping</source>
      <translation>серед {titles} немає стовпця для {roles}; додайте його або вкажіть стовпці в схемі імпорту</translation>
    </message>
    <message>
      <source>no creep</source>
      <translation>без повзучості</translation>
    </message>
    <message>
      <source>no doubtful solid has this name</source>
      <translation>немає сумнівного тіла з такою назвою</translation>
    </message>
    <message>
      <source>no header row was found; title the columns member, case, N, My, Mz, or give a mapping with header_row</source>
      <translation>не знайдено рядка заголовків; назвіть стовпці member, case, N, My, Mz або задайте схему імпорту з header_row</translation>
    </message>
    <message>
      <source>no member has its place: give each one from and to</source>
      <translation>жоден елемент не має положення: задайте кожному from і to</translation>
    </message>
    <message>
      <source>no mesh</source>
      <translation>без сіток</translation>
    </message>
    <message>
      <source>no permitted amount is enough</source>
      <translation>допустимого армування не досить</translation>
    </message>
    <message>
      <source>no real bars fit</source>
      <translation>немає придатного набору стрижнів</translation>
    </message>
    <message>
      <source>no reserve</source>
      <translation>запасу немає</translation>
    </message>
    <message>
      <source>no row gives any forces</source>
      <translation>у жодному рядку немає зусиль</translation>
    </message>
    <message>
      <source>none</source>
      <translation>немає</translation>
    </message>
    <message>
      <source>nonlinear</source>
      <translation>нелінійна</translation>
    </message>
    <message>
      <source>nonlinear, with the bars</source>
      <translation>нелінійний, з арматурою</translation>
    </message>
    <message>
      <source>not checked: there is no ultimate load</source>
      <translation>не перевірено: немає граничного навантаження</translation>
    </message>
    <message>
      <source>not designed</source>
      <translation>підбір не виконано</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>невідомо</translation>
    </message>
    <message>
      <source>not known: only loads</source>
      <translation>невідомо: лише навантаження</translation>
    </message>
    <message>
      <source>not limited</source>
      <translation>не обмежено</translation>
    </message>
    <message>
      <source>not uniform</source>
      <translation>нерівномірний</translation>
    </message>
    <message>
      <source>nothing has this name</source>
      <translation>немає об’єкта з такою назвою</translation>
    </message>
    <message>
      <source>nothing is selected</source>
      <translation>нічого не вибрано</translation>
    </message>
    <message>
      <source>number</source>
      <translation>шт.</translation>
    </message>
    <message>
      <source>of measured strength</source>
      <translation>з виміряною міцністю</translation>
    </message>
    <message>
      <source>of the tables</source>
      <translation>для таблиць</translation>
    </message>
    <message>
      <source>off</source>
      <translation>не враховано</translation>
    </message>
    <message>
      <source>off the axis</source>
      <translation>зі зміщенням від осі</translation>
    </message>
    <message>
      <source>off: the load has no sustained part</source>
      <translation>не враховано: навантаження не має тривалої частини</translation>
    </message>
    <message>
      <source>offices</source>
      <translation>офіси</translation>
    </message>
    <message>
      <source>on other supports</source>
      <translation>на інших опорах</translation>
    </message>
    <message>
      <source>on the axis</source>
      <translation>на осі</translation>
    </message>
    <message>
      <source>one bend</source>
      <translation>один загин</translation>
    </message>
    <message>
      <source>one span</source>
      <translation>один проліт</translation>
    </message>
    <message>
      <source>only a service load has this key; add "kind": "service"</source>
      <translation>цей ключ має лише експлуатаційне навантаження; додайте "kind": "service"</translation>
    </message>
    <message>
      <source>only the first and the last span can be an overhang</source>
      <translation>консоллю може бути лише перший або останній проліт</translation>
    </message>
    <message>
      <source>only the part of the pad that is on the concrete is counted.</source>
      <translation>враховано лише ту частину площадки, що лежить на бетоні.</translation>
    </message>
    <message>
      <source>open</source>
      <translation>відкриті</translation>
    </message>
    <message>
      <source>out of date</source>
      <translation>застаріло</translation>
    </message>
    <message>
      <source>parabola-rectangle</source>
      <translation>параболічно-прямокутна</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>проходить</translation>
    </message>
    <message>
      <source>pass with caution</source>
      <translation>проходить із застереженням</translation>
    </message>
    <message>
      <source>pattern {name}</source>
      <translation>схема розташування {name}</translation>
    </message>
    <message>
      <source>pentagon</source>
      <translation>п’ятикутник</translation>
    </message>
    <message>
      <source>permanent</source>
      <translation>постійне</translation>
    </message>
    <message>
      <source>pinned</source>
      <translation>шарнір</translation>
    </message>
    <message>
      <source>pinned – fixed</source>
      <translation>шарнір – защемл.</translation>
    </message>
    <message>
      <source>pinned – pinned</source>
      <translation>шарнір – шарнір</translation>
    </message>
    <message>
      <source>pip failed. Install {names} for Python {version} into {folder} in another way, then restart FreeCAD.</source>
      <translation>Збій pip. Установіть {names} для Python {version} у {folder} іншим способом і перезапустіть FreeCAD.</translation>
    </message>
    <message>
      <source>plain</source>
      <translation>гладкий</translation>
    </message>
    <message>
      <source>polygon</source>
      <translation>багатокутник</translation>
    </message>
    <message>
      <source>polynomial</source>
      <translation>поліноміальна</translation>
    </message>
    <message>
      <source>poor</source>
      <translation>погані</translation>
    </message>
    <message>
      <source>poor bond</source>
      <translation>погане зчеплення</translation>
    </message>
    <message>
      <source>prestress</source>
      <translation>попереднє напруження</translation>
    </message>
    <message>
      <source>provided</source>
      <translation>забезпечене</translation>
    </message>
    <message>
      <source>quasi-permanent</source>
      <translation>квазіпостійне</translation>
    </message>
    <message>
      <source>qy, uniform load</source>
      <translation>qy, розподілене навантаження</translation>
    </message>
    <message>
      <source>qz, uniform load</source>
      <translation>qz, розподілене навантаження</translation>
    </message>
    <message>
      <source>raise the concrete class from {now} to {needed}</source>
      <translation>підвищте клас бетону з {now} до {needed}</translation>
    </message>
    <message>
      <source>ribbed</source>
      <translation>періодичний</translation>
    </message>
    <message>
      <source>right-handed about x</source>
      <translation>за правим гвинтом навколо x</translation>
    </message>
    <message>
      <source>roof</source>
      <translation>покриття</translation>
    </message>
    <message>
      <source>round the perimeter</source>
      <translation>по периметру</translation>
    </message>
    <message>
      <source>row {other} gives other forces for the same member, case and station; rename the case, or give each row its own x</source>
      <translation>у рядку {other} для тих самих елемента, завантаження та перерізу дано інші зусилля; перейменуйте завантаження або задайте кожному рядку свій x</translation>
    </message>
    <message>
      <source>say what the load is on: give member, plate, at or wind</source>
      <translation>укажіть, до чого прикладено навантаження: задайте member, plate, at або wind</translation>
    </message>
    <message>
      <source>second order</source>
      <translation>другого порядку</translation>
    </message>
    <message>
      <source>sections are numbered 1, 2, 3 and so on</source>
      <translation>перерізи нумерують 1, 2, 3 і так далі</translation>
    </message>
    <message>
      <source>seismic detailing</source>
      <translation>антисейсмічні конструктивні вимоги</translation>
    </message>
    <message>
      <source>selfWeight is on, and StructureTools may add it several times over; apply the weight as a load.</source>
      <translation>Увімкнено selfWeight, і StructureTools може додати власну вагу кілька разів; прикладіть її як навантаження.</translation>
    </message>
    <message>
      <source>service</source>
      <translation>експлуатаційне</translation>
    </message>
    <message>
      <source>service, characteristic</source>
      <translation>експлуатаційне, характеристичне</translation>
    </message>
    <message>
      <source>service, frequent</source>
      <translation>експлуатаційне, часте</translation>
    </message>
    <message>
      <source>service, quasi-permanent</source>
      <translation>експлуатаційне, квазіпостійне</translation>
    </message>
    <message>
      <source>shear without links (6.2.2)</source>
      <translation>поперечна сила без хомутів (6.2.2)</translation>
    </message>
    <message>
      <source>shops</source>
      <translation>торгові зали</translation>
    </message>
    <message>
      <source>short-term limit</source>
      <translation>межа, нетривале</translation>
    </message>
    <message>
      <source>slab</source>
      <translation>плита</translation>
    </message>
    <message>
      <source>slabs and foundations</source>
      <translation>плити й фундаменти</translation>
    </message>
    <message>
      <source>snow</source>
      <translation>снігове</translation>
    </message>
    <message>
      <source>so many bars do not fit in a mesh of this size</source>
      <translation>стільки стрижнів не вміщується в сітку такого розміру</translation>
    </message>
    <message>
      <source>stairs and corridors</source>
      <translation>сходи й коридори</translation>
    </message>
    <message>
      <source>stations given as x/L or section numbers would be lost; move them to another sheet</source>
      <translation>перерізи, задані як x/L або номерами, буде втрачено; перенесіть їх на інший аркуш</translation>
    </message>
    <message>
      <source>storage</source>
      <translation>склади</translation>
    </message>
    <message>
      <source>straight</source>
      <translation>прямий</translation>
    </message>
    <message>
      <source>structure</source>
      <translation>конструкції</translation>
    </message>
    <message>
      <source>supports not given</source>
      <translation>опори не задано</translation>
    </message>
    <message>
      <source>sway</source>
      <translation>зі зміщенням</translation>
    </message>
    <message>
      <source>taken as anchored</source>
      <translation>прийнято заанкереним</translation>
    </message>
    <message>
      <source>taken as spliced</source>
      <translation>прийнято зістикованим</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>розтяг</translation>
    </message>
    <message>
      <source>the +y side</source>
      <translation>бік +y</translation>
    </message>
    <message>
      <source>the +z side (sagging)</source>
      <translation>бік +z (розтягнутий низ)</translation>
    </message>
    <message>
      <source>the Max and Min rows of a case must have the same stations, kind and sustained part</source>
      <translation>рядки Max і Min одного завантаження повинні мати однакові перерізи, вид і тривалу частину</translation>
    </message>
    <message>
      <source>the angle of the struts (6.2.3(2))</source>
      <translation>кут нахилу стиснутих смуг (6.2.3(2))</translation>
    </message>
    <message>
      <source>the angle of the struts under tension (6.2.3(2))</source>
      <translation>кут нахилу стиснутих смуг при розтягу (6.2.3(2))</translation>
    </message>
    <message>
      <source>the bars</source>
      <translation>стрижні</translation>
    </message>
    <message>
      <source>the building's faces</source>
      <translation>фасади будівлі</translation>
    </message>
    <message>
      <source>the calculation of cracks (7.3.2, 7.3.4)</source>
      <translation>розрахунок тріщин (7.3.2, 7.3.4)</translation>
    </message>
    <message>
      <source>the cap on fck in shear (6.2)</source>
      <translation>обмеження fck у розрахунку на поперечну силу (6.2)</translation>
    </message>
    <message>
      <source>the cap on the lever arm (6.2.3(1))</source>
      <translation>обмеження плеча внутрішньої пари (6.2.3(1))</translation>
    </message>
    <message>
      <source>the cell holds the error {error}; correct it</source>
      <translation>клітинка містить помилку {error}; виправте її</translation>
    </message>
    <message>
      <source>the cell is empty, though other stations of this case have a value; fill it in</source>
      <translation>клітинка порожня, хоча в інших перерізах цього завантаження значення є; заповніть її</translation>
    </message>
    <message>
      <source>the code's curvature has no term for it</source>
      <translation>у кривизні за нормами її не враховують</translation>
    </message>
    <message>
      <source>the concrete alone</source>
      <translation>бетон без хомутів</translation>
    </message>
    <message>
      <source>the concrete reaches its strain limit</source>
      <translation>бетон досягає граничної деформації</translation>
    </message>
    <message>
      <source>the concrete's strain limit</source>
      <translation>гранична деформація бетону</translation>
    </message>
    <message>
      <source>the detailing</source>
      <translation>конструювання</translation>
    </message>
    <message>
      <source>the detailing of beams (9.2)</source>
      <translation>конструювання балок (9.2)</translation>
    </message>
    <message>
      <source>the detailing of columns (9.5)</source>
      <translation>конструювання колон (9.5)</translation>
    </message>
    <message>
      <source>the end of an overhang cannot be fixed; change the supports</source>
      <translation>кінець консолі не може бути защемленим; змініть опори</translation>
    </message>
    <message>
      <source>the first line of the trilinear diagram ends beyond eps_c; raise Ecd or eps_c</source>
      <translation>перша ділянка трилінійної діаграми заходить за eps_c; збільште Ecd або eps_c</translation>
    </message>
    <message>
      <source>the foot</source>
      <translation>нижньому торці</translation>
    </message>
    <message>
      <source>the force on the pad</source>
      <translation>задана сила</translation>
    </message>
    <message>
      <source>the formula gives no force, moment or length</source>
      <translation>формула не дає ні сили, ні моменту, ні довжини</translation>
    </message>
    <message>
      <source>the formula has no stored result; recalculate the workbook in a spreadsheet program and save it</source>
      <translation>формула не має збереженого результату; переобчисліть книгу в табличному редакторі та збережіть її</translation>
    </message>
    <message>
      <source>the formula has no value; correct it and recompute the document</source>
      <translation>формула не має значення; виправте її та переобчисліть документ</translation>
    </message>
    <message>
      <source>the formula is out of date; recompute the document, and correct any formula that fails</source>
      <translation>значення формули застаріло; переобчисліть документ і виправте формули з помилками</translation>
    </message>
    <message>
      <source>the frame becomes unstable</source>
      <translation>каркас втрачає стійкість</translation>
    </message>
    <message>
      <source>the frame has no {name}</source>
      <translation>у каркасі немає {name}</translation>
    </message>
    <message>
      <source>the frame has no {name}; did you mean {near!r}?</source>
      <translation>у каркасі немає {name}; можливо, {near!r}?</translation>
    </message>
    <message>
      <source>the fullness of SP 63's tension diagram</source>
      <translation>повнота діаграми розтягу за СП 63</translation>
    </message>
    <message>
      <source>the given load</source>
      <translation>задане навантаження</translation>
    </message>
    <message>
      <source>the hand check needs this value</source>
      <translation>це значення потрібне для ручної перевірки</translation>
    </message>
    <message>
      <source>the head</source>
      <translation>верхньому торці</translation>
    </message>
    <message>
      <source>the job has no members</source>
      <translation>у завданні немає елементів</translation>
    </message>
    <message>
      <source>the key {key!r} is missing</source>
      <translation>бракує ключа {key!r}</translation>
    </message>
    <message>
      <source>the key {key} appears twice in {found}</source>
      <translation>ключ {key} трапляється двічі в {found}</translation>
    </message>
    <message>
      <source>the library {name} is missing; install it with 'pip install {name}'</source>
      <translation>немає бібліотеки {name}; установіть її командою 'pip install {name}'</translation>
    </message>
    <message>
      <source>the links</source>
      <translation>хомути</translation>
    </message>
    <message>
      <source>the list is empty; give a number or leave the key out</source>
      <translation>список порожній; задайте число або приберіть ключ</translation>
    </message>
    <message>
      <source>the list is empty; leave the key out for the code's combinations</source>
      <translation>список порожній; не задавайте цей ключ, щоб отримати сполучення за нормами</translation>
    </message>
    <message>
      <source>the loss of the member's stability</source>
      <translation>втрата стійкості елемента</translation>
    </message>
    <message>
      <source>the mapping uses this column twice</source>
      <translation>схема імпорту використовує цей стовпець двічі</translation>
    </message>
    <message>
      <source>the mapping's column {title!r} is not among {titles}</source>
      <translation>стовпця {title!r} зі схеми імпорту немає серед {titles}</translation>
    </message>
    <message>
      <source>the mean linear stress under the pad divided by its peak</source>
      <translation>відношення середнього напруження до найбільшого за лінійної епюри під площадкою</translation>
    </message>
    <message>
      <source>the member's end</source>
      <translation>кінець елемента</translation>
    </message>
    <message>
      <source>the member's own bars keep their cover; do not give a cover</source>
      <translation>власні стрижні елемента зберігають свій захисний шар; не задавайте його</translation>
    </message>
    <message>
      <source>the member's start</source>
      <translation>початок елемента</translation>
    </message>
    <message>
      <source>the meshes are not counted: there must be two or more, at most 150 mm apart, and the first within one spacing of the pad.</source>
      <translation>сітки не враховано: їх має бути щонайменше дві, з кроком до 150 мм, перша — не глибше за один крок.</translation>
    </message>
    <message>
      <source>the meshes reach outside the section; correct their size or centre</source>
      <translation>сітки виходять за межі перерізу; виправте їхній розмір або центр</translation>
    </message>
    <message>
      <source>the meshes run past the member's other end; correct their count or spacing</source>
      <translation>сітки виходять за протилежний кінець елемента; виправте їхню кількість або крок</translation>
    </message>
    <message>
      <source>the model has no slab that {name} fits; draw the floors that bear this load</source>
      <translation>у моделі немає плити, що відповідає {name}; накресліть перекриття, які несуть це навантаження</translation>
    </message>
    <message>
      <source>the model has no slab: its columns and beams bear no floor or roof. Draw the floors, or put the loads on the members</source>
      <translation>у моделі немає плит: її колони й балки не несуть ні перекриттів, ні покриття. Накресліть перекриття або прикладіть навантаження до елементів</translation>
    </message>
    <message>
      <source>the national factors and combinations of the frame's loads</source>
      <translation>національні коефіцієнти та сполучення навантажень каркаса</translation>
    </message>
    <message>
      <source>the nonlinear diagram falls to zero before eps_cu; raise Ecd or eps_c, or lower eps_cu</source>
      <translation>нелінійна діаграма спадає до нуля раніше за eps_cu; збільште Ecd чи eps_c або зменште eps_cu</translation>
    </message>
    <message>
      <source>the number is too large</source>
      <translation>число завелике</translation>
    </message>
    <message>
      <source>the object's {axis}</source>
      <translation>осі {axis} об’єкта</translation>
    </message>
    <message>
      <source>the other end</source>
      <translation>інший кінець</translation>
    </message>
    <message>
      <source>the outline crosses itself or a hole, or encloses almost no area; give its points in mm</source>
      <translation>контур перетинає себе чи отвір або майже не має площі; задайте його точки в мм</translation>
    </message>
    <message>
      <source>the pad is off the axis, but a load has no moment at that end; add N·e to it.</source>
      <translation>площадка зміщена з осі, але одне з навантажень не має моменту на цьому кінці; додайте до нього N·e.</translation>
    </message>
    <message>
      <source>the peak of the load, before any strain limit</source>
      <translation>максимум навантаження, до досягнення граничних деформацій</translation>
    </message>
    <message>
      <source>the polynomial diagram is DBN's; {code} has no coefficients for it</source>
      <translation>поліноміальна діаграма є лише в ДБН; у {code} немає коефіцієнтів для неї</translation>
    </message>
    <message>
      <source>the polynomial is valid only up to eps_cu = {ratio:.2f} eps_c</source>
      <translation>поліном чинний лише до eps_cu = {ratio:.2f} eps_c</translation>
    </message>
    <message>
      <source>the row has fewer cells than the header; complete it</source>
      <translation>у рядку менше клітинок, ніж у заголовку; доповніть його</translation>
    </message>
    <message>
      <source>the row has forces but names no member</source>
      <translation>у рядку є зусилля, але не вказано елемент</translation>
    </message>
    <message>
      <source>the row has more cells than the header; title every column, and quote cells that hold a delimiter</source>
      <translation>у рядку більше клітинок, ніж у заголовку; назвіть кожен стовпець, а клітинки з роздільником візьміть у лапки</translation>
    </message>
    <message>
      <source>the row seems to use another delimiter than the header; correct it</source>
      <translation>схоже, що в рядку інший роздільник, ніж у заголовку; виправте</translation>
    </message>
    <message>
      <source>the rows of one case must agree in this column</source>
      <translation>рядки одного завантаження мають збігатися в цьому стовпці</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>те саме</translation>
    </message>
    <message>
      <source>the segments end at {x:g} mm, but the member's length is {length:g}</source>
      <translation>ділянки закінчуються на {x:g} мм, а довжина дорівнює {length:g}</translation>
    </message>
    <message>
      <source>the side of the largest prism that is symmetric about the pad</source>
      <translation>сторона найбільшої призми, симетричної відносно площадки</translation>
    </message>
    <message>
      <source>the solid</source>
      <translation>тіла</translation>
    </message>
    <message>
      <source>the spreadsheet has turned this cell into a date; format it as text or a number, and retype it</source>
      <translation>табличний редактор перетворив цю клітинку на дату; задайте їй текстовий чи числовий формат і введіть знову</translation>
    </message>
    <message>
      <source>the stability of the frame as a whole</source>
      <translation>загальна стійкість каркаса</translation>
    </message>
    <message>
      <source>the start: lower, or toward −X or −Y</source>
      <translation>початок: нижній, або з боку −X чи −Y</translation>
    </message>
    <message>
      <source>the station is missing</source>
      <translation>не вказано переріз</translation>
    </message>
    <message>
      <source>the steel's resultant, from the corner along b</source>
      <translation>рівнодійна в арматурі, від кута вздовж b</translation>
    </message>
    <message>
      <source>the steel's resultant, from the corner along h</source>
      <translation>рівнодійна в арматурі, від кута вздовж h</translation>
    </message>
    <message>
      <source>the steel's strain limit</source>
      <translation>гранична деформація арматури</translation>
    </message>
    <message>
      <source>the strength of the struts (6.2.2(6))</source>
      <translation>міцність стиснутих смуг (6.2.2(6))</translation>
    </message>
    <message>
      <source>the support fixes nothing; remove it, or list what it fixes</source>
      <translation>опора нічого не закріплює; приберіть її або перелічіть закріплені напрямки</translation>
    </message>
    <message>
      <source>the table would have more than {most} cells; give fewer values</source>
      <translation>кількість клітинок для цих рядів значень перевищує {most}; прорідіть їх</translation>
    </message>
    <message>
      <source>the title and the row under it give different units</source>
      <translation>у заголовку та в рядку під ним вказано різні одиниці</translation>
    </message>
    <message>
      <source>the titles are not member, case, N, My, Mz, so the signs are not known; state the sign of {forces} in the import dialog or in a mapping (--mapping)</source>
      <translation>заголовки відрізняються від member, case, N, My, Mz, тому знаки невідомі; вкажіть знак {forces} у вікні імпорту або в схемі імпорту (--mapping)</translation>
    </message>
    <message>
      <source>the unit is not stated; add it to the title, or choose it in the mapping ({known})</source>
      <translation>одиницю не вказано; додайте її до заголовка або виберіть у схемі імпорту ({known})</translation>
    </message>
    <message>
      <source>the units are separated by spaces, so their columns are not clear; put each unit in its column's title</source>
      <translation>за пробілами не видно, якого стовпця стосується кожна одиниця; вкажіть одиниці в заголовках стовпців</translation>
    </message>
    <message>
      <source>the whole section</source>
      <translation>увесь переріз</translation>
    </message>
    <message>
      <source>the −y side</source>
      <translation>бік −y</translation>
    </message>
    <message>
      <source>the −z side (hogging)</source>
      <translation>бік −z (розтягнутий верх)</translation>
    </message>
    <message>
      <source>they add up to {total:g} mm, but the member is {length:g} mm long</source>
      <translation>їхня сума становить {total:g} мм, а довжина елемента — {length:g} мм</translation>
    </message>
    <message>
      <source>this is not valid JSON ({cause})</source>
      <translation>це некоректний JSON ({cause})</translation>
    </message>
    <message>
      <source>this is not valid JSON ({why})</source>
      <translation>це некоректний JSON ({why})</translation>
    </message>
    <message>
      <source>this looks like a force but is not read; rename it, or map or ignore it in a mapping</source>
      <translation>це схоже на зусилля, але не читається; перейменуйте стовпець або призначте чи пропустіть його в схемі імпорту</translation>
    </message>
    <message>
      <source>torsion (6.3.2)</source>
      <translation>кручення (6.3.2)</translation>
    </message>
    <message>
      <source>trapezoid</source>
      <translation>трапеція</translation>
    </message>
    <message>
      <source>triangle</source>
      <translation>трикутник</translation>
    </message>
    <message>
      <source>triangles and trapezoids</source>
      <translation>трикутники й трапеції</translation>
    </message>
    <message>
      <source>trilinear</source>
      <translation>трилінійна</translation>
    </message>
    <message>
      <source>two bends</source>
      <translation>два загини</translation>
    </message>
    <message>
      <source>two have this name; rename one</source>
      <translation>цю назву використано двічі; змініть одну</translation>
    </message>
    <message>
      <source>two joints have this name; rename one</source>
      <translation>цю назву мають два стики; перейменуйте один</translation>
    </message>
    <message>
      <source>two loads have this name; rename one</source>
      <translation>цю назву мають два навантаження; перейменуйте одне</translation>
    </message>
    <message>
      <source>two members have this name; rename one</source>
      <translation>цю назву мають два елементи; перейменуйте один</translation>
    </message>
    <message>
      <source>typed in</source>
      <translation>вручну</translation>
    </message>
    <message>
      <source>ultimate</source>
      <translation>граничне</translation>
    </message>
    <message>
      <source>unchecked</source>
      <translation>не перевірено</translation>
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>не підтверджено</translation>
    </message>
    <message>
      <source>uniform</source>
      <translation>рівномірний</translation>
    </message>
    <message>
      <source>units are not read from a column; put them in the titles, and remove or ignore this column</source>
      <translation>одиниці зі стовпця не читаються; вкажіть їх у заголовках, а цей стовпець видаліть або пропустіть</translation>
    </message>
    <message>
      <source>unknown class {name!r} in {code}; it has {known}</source>
      <translation>невідомий клас {name!r} у {code}; там є {known}</translation>
    </message>
    <message>
      <source>unknown key {key}; did you mean {near!r}?</source>
      <translation>невідомий ключ {key}; можливо, {near!r}?</translation>
    </message>
    <message>
      <source>up</source>
      <translation>угору</translation>
    </message>
    <message>
      <source>utilisation {usage}</source>
      <translation>коефіцієнт використання {usage}</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>попередження</translation>
    </message>
    <message>
      <source>warning: {note}</source>
      <translation>попередження: {note}</translation>
    </message>
    <message>
      <source>warping torsion</source>
      <translation>стиснене кручення</translation>
    </message>
    <message>
      <source>watertight</source>
      <translation>водонепроникність</translation>
    </message>
    <message>
      <source>wind</source>
      <translation>вітрове</translation>
    </message>
    <message>
      <source>with 'stretches', give the member's length and leave out 'section'</source>
      <translation>ділянки потребують довжини елемента й задаються замість його перерізу</translation>
    </message>
    <message>
      <source>with T released at both ends the member spins about its axis; release one end only</source>
      <translation>якщо T звільнено на обох кінцях, елемент обертається навколо своєї осі; звільніть лише один кінець</translation>
    </message>
    <message>
      <source>with an inclined bar, list the bars in each section too</source>
      <translation>якщо є похилий стрижень, перелічіть стрижні також у кожному перерізі</translation>
    </message>
    <message>
      <source>with several spans, an end is pinned or fixed; give a free end as an overhang</source>
      <translation>за кількох прольотів кінець є шарнірним або защемленим; вільний кінець задайте як консоль</translation>
    </message>
    <message>
      <source>with the shear force that follows from the moments</source>
      <translation>з поперечною силою, що випливає з моментів</translation>
    </message>
    <message>
      <source>with the side loads' moments added there</source>
      <translation>якщо додати там моменти від поперечних навантажень</translation>
    </message>
    <message>
      <source>without links</source>
      <translation>якщо хомутів немає</translation>
    </message>
    <message>
      <source>without that steel</source>
      <translation>без цієї арматури</translation>
    </message>
    <message>
      <source>write the case, an equals sign and the value</source>
      <translation>напишіть завантаження, знак рівності та значення</translation>
    </message>
    <message>
      <source>x = {x:g} mm lies outside the member, which is {length:g} mm long</source>
      <translation>x = {x:g} мм лежить поза елементом завдовжки {length:g} мм</translation>
    </message>
    <message>
      <source>x, m</source>
      <translation>x, м</translation>
    </message>
    <message>
      <source>x, mm</source>
      <translation>x, мм</translation>
    </message>
    <message>
      <source>y, mm</source>
      <translation>y, мм</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>так</translation>
    </message>
    <message>
      <source>yes, with a caution</source>
      <translation>так, із застереженням</translation>
    </message>
    <message>
      <source>z is our +y</source>
      <translation>z — це наша +y</translation>
    </message>
    <message>
      <source>z is our −y</source>
      <translation>z — це наша −y</translation>
    </message>
    <message>
      <source>z is our −z</source>
      <translation>z — це наша −z</translation>
    </message>
    <message>
      <source>z, mm</source>
      <translation>z, мм</translation>
    </message>
    <message>
      <source>{axis} {value} mm</source>
      <translation>{axis} {value} мм</translation>
    </message>
    <message>
      <source>{bars} = {area:.0f} mm² ({ratio:.2f} %)</source>
      <translation>{bars} = {area:.0f} мм² ({ratio:.2f} %)</translation>
    </message>
    <message>
      <source>{bars} at x = {x} mm</source>
      <translation>{bars} на x = {x} мм</translation>
    </message>
    <message>
      <source>{bars} of {names} reach in from another member and are not counted. Clear their Host to count them.</source>
      <translation>Стрижні {bars} з {names} заходять з іншого елемента, і їх не враховано. Щоб врахувати, очистіть їхню властивість Host.</translation>
    </message>
    <message>
      <source>{calc}: its results are missing or out of date; calculate it again</source>
      <translation>{calc}: результатів немає або вони застаріли; повторіть розрахунок</translation>
    </message>
    <message>
      <source>{calc}: its units are not known; calculate it in kN and m with a current StructureTools</source>
      <translation>{calc}: одиниці невідомі; виконайте розрахунок у кН і м у свіжій версії StructureTools</translation>
    </message>
    <message>
      <source>{cause}: {name}, at {x:.0f} mm</source>
      <translation>{cause}: {name}, на відстані {x:.0f} мм</translation>
    </message>
    <message>
      <source>{check} (a research method) gives a warning: utilisation {usage}.</source>
      <translation>{check} — попередження за дослідницькою методикою: коефіцієнт використання {usage}.</translation>
    </message>
    <message>
      <source>{check} (advisory)</source>
      <translation>{check} (довідково)</translation>
    </message>
    <message>
      <source>{check} (research method)</source>
      <translation>{check} (дослідн. методика)</translation>
    </message>
    <message>
      <source>{check} could not be run ({cause}); please report this fault.</source>
      <translation>Не вдалося виконати перевірку «{check}» ({cause}); повідомте розробників про цей збій.</translation>
    </message>
    <message>
      <source>{check} fails.</source>
      <translation>{check} — порушення.</translation>
    </message>
    <message>
      <source>{check} fails: utilisation {usage}.</source>
      <translation>{check} — порушення: коефіцієнт використання {usage}.</translation>
    </message>
    <message>
      <source>{check} fails: {value}.</source>
      <translation>{check} — порушення: {value}.</translation>
    </message>
    <message>
      <source>{check} governs, under {load}.</source>
      <translation>Визначає: {check}, {load}.</translation>
    </message>
    <message>
      <source>{check} governs.</source>
      <translation>Визначає: {check}.</translation>
    </message>
    <message>
      <source>{check} is unchecked.</source>
      <translation>{check} — не перевірено.</translation>
    </message>
    <message>
      <source>{check} under {load}</source>
      <translation>{check} за навантаження {load}</translation>
    </message>
    <message>
      <source>{check} under {load}: the utilisation is {usage:.2f}. This is a result of the whole frame, so no bars are proposed.</source>
      <translation>{check} за навантаження {load}: коефіцієнт використання {usage:.2f}. Це результат усього каркаса, тому стрижні не запропоновано.</translation>
    </message>
    <message>
      <source>{check} under {load}: {clause}</source>
      <translation>{check}, навантаження {load}: {clause}</translation>
    </message>
    <message>
      <source>{clause}, unconfirmed</source>
      <translation>{clause}, не підтверджено</translation>
    </message>
    <message>
      <source>{code} has no national parameters; remove them, or choose the code {known}</source>
      <translation>{code} не має національних параметрів; вилучіть їх або виберіть норми {known}</translation>
    </message>
    <message>
      <source>{code}: concrete {concrete}, fcd = {fcd:.4g} MPa; steel {steel} up to Ø{diameter:g}, fyd = {fyd:.4g} MPa.</source>
      <translation>{code}: бетон {concrete}, fcd = {fcd:.4g} МПа; арматура {steel} до Ø{diameter:g}, fyd = {fyd:.4g} МПа.</translation>
    </message>
    <message>
      <source>{country}, in part</source>
      <translation>{country}, частково</translation>
    </message>
    <message>
      <source>{count} at {spacing:g} mm, the first at a depth of {first:g} mm; {y} + {z} bars Ø{diameter:g} {steel}; {width:.0f} × {depth:.0f} mm</source>
      <translation>{count} шт. із кроком {spacing:g} мм, перша на глибині {first:g} мм; стрижні {y} + {z} Ø{diameter:g} {steel}; {width:.0f} × {depth:.0f} мм</translation>
    </message>
    <message>
      <source>{count} bars of Ø{diameter:g} do not fit along a face; use fewer, or lay them round the perimeter.</source>
      <translation>Стрижні Ø{diameter:g} ({count} шт.) не вміщуються вздовж грані; візьміть менше або розмістіть їх по периметру.</translation>
    </message>
    <message>
      <source>{count} cells did not converge, and are empty.</source>
      <translation>Порожніх клітинок, де розрахунок не зійшовся: {count}.</translation>
    </message>
    <message>
      <source>{count} items are more than the limit of {most}</source>
      <translation>кількість записів {count} перевищує межу {most}</translation>
    </message>
    <message>
      <source>{count} members are more than the limit of {most}</source>
      <translation>кількість елементів {count} перевищує межу {most}</translation>
    </message>
    <message>
      <source>{count} of {total} columns come out in tension. Compression is positive here; check the sign of N.</source>
      <translation>Розтягнутих колон виходить {count} із {total}. Тут додатним є стиск; перевірте знак N.</translation>
    </message>
    <message>
      <source>{count} values between {least} and {greatest}</source>
      <translation>від {least} до {greatest} (значень: {count})</translation>
    </message>
    <message>
      <source>{count} values for {stations} stations</source>
      <translation>значень: {count}, а перерізів: {stations}</translation>
    </message>
    <message>
      <source>{demand} = {stress:.2f} MPa {sign} {table} = {resistance:.2f} MPa, by interpolation.</source>
      <translation>{demand} = {stress:.2f} МПа {sign} {table} = {resistance:.2f} МПа, за інтерполяцією.</translation>
    </message>
    <message>
      <source>{ending}, under the sustained part alone</source>
      <translation>{ending}, від самої лише тривалої частини</translation>
    </message>
    <message>
      <source>{file} cannot be read as IFC: {cause}</source>
      <translation>{file} не вдається прочитати як IFC: {cause}</translation>
    </message>
    <message>
      <source>{file} is larger than 1 GB. Export the structure alone.</source>
      <translation>Файл {file} більший за 1 ГБ. Експортуйте лише несучі конструкції.</translation>
    </message>
    <message>
      <source>{file} is not a complete IFC text file. Export it again as .ifc.</source>
      <translation>{file} не є повним текстовим файлом IFC. Експортуйте його знову як .ifc.</translation>
    </message>
    <message>
      <source>{file}: reading IFC needs ifcopenshell. Install it with: pip install ifcopenshell</source>
      <translation>{file}: для читання IFC потрібен ifcopenshell. Установіть його командою: pip install ifcopenshell</translation>
    </message>
    <message>
      <source>{first:.0f} / {second:.0f} kN</source>
      <translation>{first:.0f} / {second:.0f} кН</translation>
    </message>
    <message>
      <source>{first} and {second} are joined rigidly across a gap of {gap:.0f} mm.</source>
      <translation>{first} і {second} жорстко з’єднано через зазор {gap:.0f} мм.</translation>
    </message>
    <message>
      <source>{first} and {second} are not joined: a joint needs a column or a beam, and another part of the frame.</source>
      <translation>{first} і {second} не з’єднано: для вузла потрібні колона чи балка та інша частина каркаса.</translation>
    </message>
    <message>
      <source>{first} and {second} cross at {point}, where neither ends, so they are not joined. To join them, list that point under nodes.</source>
      <translation>{first} і {second} перетинаються в точці {point}, де жоден не закінчується, тому вони не з’єднані. Щоб з’єднати їх, додайте цю точку до nodes.</translation>
    </message>
    <message>
      <source>{first} and {second} lie in one another at {point}; delete or shorten one.</source>
      <translation>{first} і {second} накладаються в точці {point}; видаліть або вкоротіть один із них.</translation>
    </message>
    <message>
      <source>{first} and {second} lie inside it, so it is a space.</source>
      <translation>{first} і {second} лежать усередині нього, тому це простір.</translation>
    </message>
    <message>
      <source>{first} is above {second}</source>
      <translation>{first} перевищує {second}</translation>
    </message>
    <message>
      <source>{first} misses {second} by {gap:.0f} mm, so they are not joined. If they should be, close the gap or add a joint.</source>
      <translation>{first} не доходить до {second} на {gap:.0f} мм, тому вони не з'єднані. Якщо мають бути, закрийте зазор або додайте вузол.</translation>
    </message>
    <message>
      <source>{force} beside the elastic one</source>
      <translation>{force} поруч із пружним</translation>
    </message>
    <message>
      <source>{force} in kN·m is blue. The grey line and the figures in brackets are elastic, in second order.</source>
      <translation>{force} у кН·м показано синім. Сіра лінія і числа в дужках — пружний розрахунок другого порядку.</translation>
    </message>
    <message>
      <source>{key!r} does not belong in this load, which takes {keys}</source>
      <translation>ключ {key!r} не належить до цього навантаження; воно приймає {keys}</translation>
    </message>
    <message>
      <source>{key} is given twice</source>
      <translation>{key} задано двічі</translation>
    </message>
    <message>
      <source>{key}: the path is empty</source>
      <translation>{key}: шлях порожній</translation>
    </message>
    <message>
      <source>{label} acts on a solid that is no longer in the model; edit it, or delete it.</source>
      <translation>{label} діє на тіло, якого вже немає в моделі; змініть або видаліть цей об’єкт.</translation>
    </message>
    <message>
      <source>{label} is in no load case; drag it into one, or delete it.</source>
      <translation>{label} не входить до жодного завантаження; перетягніть його в завантаження або видаліть.</translation>
    </message>
    <message>
      <source>{label} is no longer in the model.</source>
      <translation>Об’єкта {label} уже немає в моделі.</translation>
    </message>
    <message>
      <source>{label} was saved in format {found}, which is newer than this release reads; update RCDeformation.</source>
      <translation>Об’єкт {label} збережено у форматі {found}, новішому, ніж читає ця версія; оновіть RCDeformation.</translation>
    </message>
    <message>
      <source>{label}: a joint needs exactly two solids; select both.</source>
      <translation>{label}: для вузла потрібні рівно два тіла; виберіть обидва.</translation>
    </message>
    <message>
      <source>{label}: a line load on a slab is uniform; leave its end value empty.</source>
      <translation>{label}: лінійне навантаження на плиту рівномірне; не заповнюйте значення в кінці.</translation>
    </message>
    <message>
      <source>{label}: this load needs a slab, and {name} is a member.</source>
      <translation>{label}: для цього навантаження потрібна плита, а {name} — стрижневий елемент.</translation>
    </message>
    <message>
      <source>{legs}; offset {offsets}</source>
      <translation>{legs}; зміщення {offsets}</translation>
    </message>
    <message>
      <source>{length:.0f}, measured</source>
      <translation>{length:.0f}, виміряно</translation>
    </message>
    <message>
      <source>{limit}, in a section that gets no moment from deflection</source>
      <translation>{limit}, у перерізі, стану якого прогин не погіршує</translation>
    </message>
    <message>
      <source>{limit}; {uniform} if uniform</source>
      <translation>{limit}; {uniform} за рівномірного стиску</translation>
    </message>
    <message>
      <source>{line}, before creep</source>
      <translation>{line}, без повзучості</translation>
    </message>
    <message>
      <source>{links} at {spacing:.0f}</source>
      <translation>{links} крок {spacing:.0f}</translation>
    </message>
    <message>
      <source>{links}, {z:g} × {y:g} legs</source>
      <translation>{links}, гілок {z:g} × {y:g}</translation>
    </message>
    <message>
      <source>{load} here, as given: N {N}, My {My}, Mz {Mz}</source>
      <translation>{load} тут, як задано: N {N}, My {My}, Mz {Mz}</translation>
    </message>
    <message>
      <source>{load}, first order, x = {x:.0f}: {forces}</source>
      <translation>{load}, 1-й порядок, x = {x:.0f}: {forces}</translation>
    </message>
    <message>
      <source>{load}, second order, x = {x:.0f}: {forces}</source>
      <translation>{load}, 2-й порядок, x = {x:.0f}: {forces}</translation>
    </message>
    <message>
      <source>{load}, with imperfections, x = {x:.0f}: {forces}</source>
      <translation>{load}, з недосконалостями, x = {x:.0f}: {forces}</translation>
    </message>
    <message>
      <source>{member} check</source>
      <translation>Перевірка {member}</translation>
    </message>
    <message>
      <source>{member} dropped</source>
      <translation>{member}: виключено</translation>
    </message>
    <message>
      <source>{member}: strength under {load} at x = {x:.0f}, at failure</source>
      <translation>{member}: міцність, навантаження {load}, x = {x:.0f}, під час руйнування</translation>
    </message>
    <message>
      <source>{member}: strength under {load}, at failure</source>
      <translation>{member}: міцність, навантаження {load}, під час руйнування</translation>
    </message>
    <message>
      <source>{member}: the bars of {name} are not Arch Rebars of the designed members alone, so they cannot be replaced; remove them first.</source>
      <translation>{member}: стрижні {name} не є об’єктами Arch Rebar лише тих елементів, для яких підібрано арматуру, тому їх не можна замінити; спочатку вилучіть їх.</translation>
    </message>
    <message>
      <source>{member}: the dangerous section under {load}, at failure</source>
      <translation>{member}: небезпечний переріз за навантаження {load}, під час руйнування</translation>
    </message>
    <message>
      <source>{moment} that the bars must carry</source>
      <translation>{moment}, який мають сприйняти стрижні</translation>
    </message>
    <message>
      <source>{moment}, first order</source>
      <translation>{moment}, перший порядок</translation>
    </message>
    <message>
      <source>{moment}, second order</source>
      <translation>{moment}, другий порядок</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} і ще {count}</translation>
    </message>
    <message>
      <source>{name} cannot take its place in the frame. {reason}</source>
      <translation>{name} не можна включити до каркаса. {reason}</translation>
    </message>
    <message>
      <source>{name} could not be meshed; simplify its outline.</source>
      <translation>Для {name} не вдалося побудувати сітку; спростіть контур.</translation>
    </message>
    <message>
      <source>{name} ends at {point}, by {other}, but misses its axis, so the two are not joined. Move the end onto the axis, or add a rigid offset.</source>
      <translation>{name} закінчується в точці {point} біля {other}, але не на його осі, тому вони не з’єднані. Перенесіть кінець на вісь або додайте жорстку вставку.</translation>
    </message>
    <message>
      <source>{name} has changed since it was computed, or is in error. Recompute the document.</source>
      <translation>Об’єкт {name} змінився після обчислення або містить помилку. Переобчисліть документ.</translation>
    </message>
    <message>
      <source>{name} is a wall, a sloping slab or a slab on supports of its own. Only a level slab on beams can be taken as triangles and trapezoids.</source>
      <translation>{name} — це стіна, похила плита або плита на власних опорах. На трикутники й трапеції можна розкласти лише горизонтальну плиту на балках.</translation>
    </message>
    <message>
      <source>{name} is moved by {shift} mm.</source>
      <translation>{name} зміщено на {shift} мм.</translation>
    </message>
    <message>
      <source>{name} is no slab or concrete wall of the frame. {reason}</source>
      <translation>{name} не є плитою чи бетонною стіною каркаса. {reason}</translation>
    </message>
    <message>
      <source>{name} takes only a pressure over its whole area</source>
      <translation>{name} сприймає лише тиск по всій площі</translation>
    </message>
    <message>
      <source>{name} was not written; end its name with {endings}.</source>
      <translation>Файл {name} не записано; його ім’я має закінчуватися на {endings}.</translation>
    </message>
    <message>
      <source>{name} works as a plate, so its stiffness is needed; give its concrete.</source>
      <translation>{name} працює як пластина, тому потрібна жорсткість; задайте бетон.</translation>
    </message>
    <message>
      <source>{name}: the most built up</source>
      <translation>{name}: найщільніша забудова</translation>
    </message>
    <message>
      <source>{name}: the most open</source>
      <translation>{name}: найвідкритіша</translation>
    </message>
    <message>
      <source>{name}: vertical deflection</source>
      <translation>{name}: вертикальний прогин</translation>
    </message>
    <message>
      <source>{name}: {verdict}, utilisation {usage} ({governing})</source>
      <translation>{name}: {verdict}, коефіцієнт використання {usage} ({governing})</translation>
    </message>
    <message>
      <source>{path} cannot be written ({why}); close it in other programs, or choose another place.</source>
      <translation>Не вдається записати {path} ({why}); закрийте файл в інших програмах або виберіть інше місце.</translation>
    </message>
    <message>
      <source>{path} has no frame; add one, or give its settings with --frame</source>
      <translation>{path} не містить каркаса; додайте його або задайте його параметри через --frame</translation>
    </message>
    <message>
      <source>{path} is a folder or a device; give the name of a file.</source>
      <translation>{path} — тека або пристрій; вкажіть ім’я файлу.</translation>
    </message>
    <message>
      <source>{path} is an input of this command; choose another name for the output</source>
      <translation>{path} — вхідний файл цієї команди; виберіть для результату інше ім’я</translation>
    </message>
    <message>
      <source>{path} is damaged, or is no FreeCAD document; restore it from a backup.</source>
      <translation>Файл {path} пошкоджений або не є документом FreeCAD; відновіть його з резервної копії.</translation>
    </message>
    <message>
      <source>{path} is named for two outputs; give each a name of its own</source>
      <translation>{path} задано для двох вихідних файлів; дайте кожному власне ім’я</translation>
    </message>
    <message>
      <source>{path} links to other documents, and {program} cannot see its folder; move them all into {home}.</source>
      <translation>{path} посилається на інші документи, а {program} не бачить його теки; перемістіть їх усі до {home}.</translation>
    </message>
    <message>
      <source>{path}, line {line}, column {column}</source>
      <translation>{path}, рядок {line}, позиція {column}</translation>
    </message>
    <message>
      <source>{path}: Windows does not allow this name for a file; choose another.</source>
      <translation>{path}: Windows не дозволяє такого імені файлу; виберіть інше.</translation>
    </message>
    <message>
      <source>{path}: a diagram is saved as .svg, .png or .csv; use one of these endings.</source>
      <translation>{path}: діаграма зберігається як .svg, .png або .csv; використайте одне з цих розширень.</translation>
    </message>
    <message>
      <source>{path}: no column or beam was found in it.</source>
      <translation>{path}: не знайдено жодної колони чи балки.</translation>
    </message>
    <message>
      <source>{path}: reading it needs FreeCAD, which was not found. Install it, or set {variable} to its folder.</source>
      <translation>{path}: для читання потрібен FreeCAD, але його не знайдено. Установіть його або вкажіть його теку в {variable}.</translation>
    </message>
    <message>
      <source>{path}: the designed job needs a file whose name ends in .json</source>
      <translation>{path}: для завдання з підібраною арматурою потрібен файл, ім’я якого закінчується на .json</translation>
    </message>
    <message>
      <source>{path}: the encoding {name!r} is not known</source>
      <translation>{path}: невідоме кодування {name!r}</translation>
    </message>
    <message>
      <source>{path}: the file cannot be read ({cause})</source>
      <translation>{path}: не вдається прочитати файл ({cause})</translation>
    </message>
    <message>
      <source>{path}: the file is over the limit of {limit:.3g} MB; split it</source>
      <translation>{path}: файл перевищує межу {limit:.3g} МБ; розділіть його</translation>
    </message>
    <message>
      <source>{path}: there is no such file</source>
      <translation>{path}: такого файлу немає</translation>
    </message>
    <message>
      <source>{path}: there is no such folder; create it, or choose another place</source>
      <translation>{path}: такої теки немає; створіть її або виберіть інше місце</translation>
    </message>
    <message>
      <source>{path}: this is a folder; give a file</source>
      <translation>{path}: це тека; вкажіть файл</translation>
    </message>
    <message>
      <source>{path}: this is not a text file, or its encoding is broken; save it as UTF-8</source>
      <translation>{path}: це не текстовий файл або його кодування пошкоджено; збережіть його в UTF-8</translation>
    </message>
    <message>
      <source>{place} cannot be shown to hold {condition}.</source>
      <translation>{place}: не вдається підтвердити, що умова виконується, {condition}.</translation>
    </message>
    <message>
      <source>{place}, load</source>
      <translation>{place}, навантаження</translation>
    </message>
    <message>
      <source>{place}, segment {number}</source>
      <translation>{place}, ділянка {number}</translation>
    </message>
    <message>
      <source>{place}: the bars have no anchorage at all {condition}.</source>
      <translation>{place}: стрижні зовсім не заанкеровані, {condition}.</translation>
    </message>
    <message>
      <source>{place}: the utilisation is {usual:.2f} as calculated, but {worst:.2f} {condition}.</source>
      <translation>{place}: коефіцієнт використання за розрахунком дорівнює {usual:.2f}, але {worst:.2f}, {condition}.</translation>
    </message>
    <message>
      <source>{place}: the utilisation is {worst:.2f} {condition}.</source>
      <translation>{place}: коефіцієнт використання дорівнює {worst:.2f}, {condition}.</translation>
    </message>
    <message>
      <source>{plane}, l₀ given</source>
      <translation>{plane}, l₀ задано</translation>
    </message>
    <message>
      <source>{points} and {count} more</source>
      <translation>{points} і ще {count}</translation>
    </message>
    <message>
      <source>{program} has Python {found}, and 3.10 is needed.</source>
      <translation>{program} має Python {found}, а потрібен 3.10.</translation>
    </message>
    <message>
      <source>{reaching:.0f} mm² of the span's {span:.0f} mm² reach the support at x = {x:.0f} mm, but {share:.0f} % must; extend more bars into it.</source>
      <translation>До опори при x = {x:.0f} мм доходять {reaching:.0f} мм² із {span:.0f} мм² у прольоті, а потрібно {share:.0f} %; заведіть на опору більше стрижнів.</translation>
    </message>
    <message>
      <source>{rows}, sides {sides}</source>
      <translation>{rows}, з боків {sides}</translation>
    </message>
    <message>
      <source>{rule}: there are no links, and at least {required} is needed.</source>
      <translation>{rule}: хомутів немає, а потрібно щонайменше {required}.</translation>
    </message>
    <message>
      <source>{rule}: {provided}, but at least {required} is needed.</source>
      <translation>{rule}: {provided}, а потрібно щонайменше {required}.</translation>
    </message>
    <message>
      <source>{rule}: {provided}, but at most {required} is allowed.</source>
      <translation>{rule}: {provided}, а допускається не більше ніж {required}.</translation>
    </message>
    <message>
      <source>{shape}, cranked</source>
      <translation>{shape}, зі зміщенням</translation>
    </message>
    <message>
      <source>{size} (overhang)</source>
      <translation>{size} (консоль)</translation>
    </message>
    <message>
      <source>{symbol} = {moment} kN·m</source>
      <translation>{symbol} = {moment} кН·м</translation>
    </message>
    <message>
      <source>{symbol} = {value:.4g} lies outside the table, which runs from {first:g} to {last:g} and is not extrapolated; extend the table's range, or check the member itself.</source>
      <translation>{symbol} = {value:.4g} лежить поза таблицею, яка охоплює значення від {first:g} до {last:g} і не екстраполюється; розширте ряд значень або перевірте сам елемент.</translation>
    </message>
    <message>
      <source>{symbol} in compression, mm</source>
      <translation>{symbol} при стиску, мм</translation>
    </message>
    <message>
      <source>{symbol} in tension, mm</source>
      <translation>{symbol} при розтягу, мм</translation>
    </message>
    <message>
      <source>{symbol}, MPa</source>
      <translation>{symbol}, МПа</translation>
    </message>
    <message>
      <source>{symbol}, mm</source>
      <translation>{symbol}, мм</translation>
    </message>
    <message>
      <source>{table}, row {row}, column {column}: {cause}</source>
      <translation>{table}, рядок {row}, стовпець {column}: {cause}</translation>
    </message>
    <message>
      <source>{table}, row {row}: a quotation mark is not closed; close or remove it</source>
      <translation>{table}, рядок {row}: лапки не закрито; закрийте або приберіть їх</translation>
    </message>
    <message>
      <source>{table}, row {row}: {cause}</source>
      <translation>{table}, рядок {row}: {cause}</translation>
    </message>
    <message>
      <source>{table}, sheet {sheet}</source>
      <translation>{table}, аркуш {sheet}</translation>
    </message>
    <message>
      <source>{table}: name the sheet with the loads in a mapping: {sheets}</source>
      <translation>{table}: вкажіть у схемі імпорту аркуш із навантаженнями: {sheets}</translation>
    </message>
    <message>
      <source>{table}: old or password-protected workbooks are not read; save as XLSX or CSV</source>
      <translation>{table}: книги старого формату та захищені паролем не читаються; збережіть як XLSX або CSV</translation>
    </message>
    <message>
      <source>{table}: reading XLSX needs the Python package openpyxl; install it, or save as CSV</source>
      <translation>{table}: для читання XLSX потрібен пакет Python openpyxl; установіть його або збережіть як CSV</translation>
    </message>
    <message>
      <source>{table}: the table is over the limit of {rows} rows or {columns} columns; split it</source>
      <translation>{table}: таблиця перевищує межу (рядків: {rows}, стовпців: {columns}); розділіть її</translation>
    </message>
    <message>
      <source>{table}: the workbook has no sheets</source>
      <translation>{table}: у книзі немає аркушів</translation>
    </message>
    <message>
      <source>{table}: the workbook is too large when unpacked; split it</source>
      <translation>{table}: розпакована книга завелика; розділіть її</translation>
    </message>
    <message>
      <source>{table}: this is not an XLSX workbook, or it is damaged; save it again as XLSX or CSV</source>
      <translation>{table}: це не книга XLSX або її пошкоджено; збережіть її знову як XLSX чи CSV</translation>
    </message>
    <message>
      <source>{text!r} has a unit that does not fit this column</source>
      <translation>одиниця в {text!r} не підходить для цього стовпця</translation>
    </message>
    <message>
      <source>{text!r} is not a number</source>
      <translation>{text!r} не є числом</translation>
    </message>
    <message>
      <source>{text!r} is not a number; correct it</source>
      <translation>{text!r} не є числом; виправте</translation>
    </message>
    <message>
      <source>{text!r} may mean {first:g} or {second:g}; state the decimal mark in the mapping, or write the number with more or fewer decimals</source>
      <translation>{text!r} може означати {first:g} або {second:g}; вкажіть десятковий роздільник у схемі імпорту або запишіть число з іншою кількістю десяткових знаків</translation>
    </message>
    <message>
      <source>{text!r} may mean {first:g} or {second:g}; type one of those</source>
      <translation>{text!r} може означати {first:g} або {second:g}; уведіть одне з цих значень</translation>
    </message>
    <message>
      <source>{title}, {unit}: {name}, {range}. Each shade is a step of {step:g}; blue is positive and orange negative.</source>
      <translation>{title}, {unit}: {name}, {range}. Крок відтінків {step:g}; синє — додатне, помаранчеве — від’ємне.</translation>
    </message>
    <message>
      <source>{ultimate:g}; in service {service:g}</source>
      <translation>{ultimate:g}; в експлуатації {service:g}</translation>
    </message>
    <message>
      <source>{unit!r} is no unit of {role}; use {known}</source>
      <translation>{unit!r} не є одиницею для {role}; використайте {known}</translation>
    </message>
    <message>
      <source>{value:.3g}, assumed</source>
      <translation>{value:.3g}, прийнято</translation>
    </message>
    <message>
      <source>{value:g} kPa</source>
      <translation>{value:g} кПа</translation>
    </message>
    <message>
      <source>{value:g}, by the code</source>
      <translation>{value:g}, за нормами</translation>
    </message>
    <message>
      <source>{value} (default)</source>
      <translation>{value} (типово)</translation>
    </message>
    <message>
      <source>{value} (recommended: {usual:g})</source>
      <translation>{value} (рекомендовано: {usual:g})</translation>
    </message>
    <message>
      <source>{value} is not one of {known}</source>
      <translation>{value} немає серед допустимих значень: {known}</translation>
    </message>
    <message>
      <source>{value} is outside {least:g} to {most:g}</source>
      <translation>{value} поза межами від {least:g} до {most:g}</translation>
    </message>
    <message>
      <source>{value} kN</source>
      <translation>{value} кН</translation>
    </message>
    <message>
      <source>{value} kN·m</source>
      <translation>{value} кН·м</translation>
    </message>
    <message>
      <source>{value} mm</source>
      <translation>{value} мм</translation>
    </message>
    <message>
      <source>{value} mm²</source>
      <translation>{value} мм²</translation>
    </message>
    <message>
      <source>{verdict}, utilisation {value}</source>
      <translation>{verdict}, використання {value}</translation>
    </message>
    <message>
      <source>{which} (state {number})</source>
      <translation>{which} (стан {number})</translation>
    </message>
    <message>
      <source>{width}; the limit is {limit:g} mm</source>
      <translation>{width}; граничне значення {limit:g} мм</translation>
    </message>
    <message>
      <source>{y:.0f} × {z:.0f} mm</source>
      <translation>{y:.0f} × {z:.0f} мм</translation>
    </message>
    <message>
      <source>{z:.1f} mm for My or {y:.1f} mm for Mz, added to M/N; included above</source>
      <translation>{z:.1f} мм для My або {y:.1f} мм для Mz, додається до M/N; враховано вище</translation>
    </message>
    <message>
      <source>{z:.1f} mm for My or {y:.1f} mm for Mz, as the least M/N; included above</source>
      <translation>{z:.1f} мм для My або {y:.1f} мм для Mz, як найменше M/N; враховано вище</translation>
    </message>
    <message>
      <source>{z:.1f} mm for My, {y:.1f} mm for Mz; it does not change the governing moments</source>
      <translation>{z:.1f} мм для My, {y:.1f} мм для Mz; визначальних моментів не змінює</translation>
    </message>
    <message>
      <source>Ø, mm</source>
      <translation>Ø, мм</translation>
    </message>
    <message>
      <source>Ø{diameter:g} at (y; z)</source>
      <translation>Ø{diameter:g} у точках (y; z)</translation>
    </message>
    <message>
      <source>Ø{diameter:g} at {spacing:.0f} mm; legs: {along_z:g} along z, {along_y:g} along y</source>
      <translation>Ø{diameter:g}, крок {spacing:.0f} мм; гілок: {along_z:g} уздовж z, {along_y:g} уздовж y</translation>
    </message>
    <message>
      <source>Ø{diameter:g} at {spacing:g} mm, {steel}; legs: {z:g} along z, {y:g} along y</source>
      <translation>Ø{diameter:g}, крок {spacing:g} мм, {steel}; гілок: {z:g} уздовж z, {y:g} уздовж y</translation>
    </message>
    <message>
      <source>Ø{diameter:g} at {spacings}</source>
      <translation>Ø{diameter:g} з кроком {spacings}</translation>
    </message>
    <message>
      <source>Σε = {read:.3f} ‰ by interpolation ({direct:.3f} ‰ directly), so 1/r = {curvature:.3g} 1/m.</source>
      <translation>Σε = {read:.3f} ‰ за інтерполяцією ({direct:.3f} ‰ за прямим розрахунком), отже 1/r = {curvature:.3g} 1/м.</translation>
    </message>
    <message>
      <source>Σε jumps when the section cracks, so just above that load the error can be larger.</source>
      <translation>Σε стрибає під час утворення тріщин, тому одразу понад це навантаження його може бути занижено сильніше.</translation>
    </message>
    <message>
      <source>Σε, ‰: 1/r = Σε/d. Columns: σ = M/W, MPa. Empty where the section yields</source>
      <translation>Σε, ‰: 1/r = Σε/d. Стовпці: σ = M/W, МПа. Порожньо там, де настає текучість</translation>
    </message>
    <message>
      <source>ρ = (As + As')/(b·d); λ = l0/d; W = b·d²/6; e0 is the greatest first-order M over N.</source>
      <translation>ρ = (As + As')/(b·d); λ = l0/d; W = b·d²/6; e0 — найбільший момент першого порядку M, поділений на N.</translation>
    </message>
    <message>
      <source>ρ = {rho:.5f}, As + As' = {area:.0f} mm².</source>
      <translation>ρ = {rho:.5f}, As + As' = {area:.0f} мм².</translation>
    </message>
    <message>
      <source>σ, MPa</source>
      <translation>σ, МПа</translation>
    </message>
    <message>
      <source>σi = min(Es·εi; fyd), MPa</source>
      <translation>σi = min(Es·εi; fyd), МПа</translation>
    </message>
    <message>
      <source>σi·Ai, kN</source>
      <translation>σi·Ai, кН</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>«{label}»</translation>
    </message>
    <message>
      <source>† Unconfirmed: no published source was available; compare it with the standard. * Given by the user, or derived from a given value, in place of the value of the class.</source>
      <translation>† Не підтверджено: опублікованого джерела не було; звірте з нормами. * Задано користувачем або отримано із заданого значення замість значення для класу.</translation>
    </message>
  </context>
  <context>
    <name>Workbench</name>
    <message>
      <source>&amp;Concrete</source>
      <translation>&amp;Залізобетон</translation>
    </message>
    <message>
      <source>Check reinforced-concrete columns and beams</source>
      <translation>Перевірка залізобетонних колон і балок</translation>
    </message>
    <message>
      <source>RC Deformation</source>
      <translation>RC Deformation</translation>
    </message>
  </context>
</TS>
